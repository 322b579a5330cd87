package example;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;
import io.github.rangereducer.library.Phase;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.storage.StorageLevel;

/** Folds timestamps and takes their sines on Spark, and compares every bit with a plain loop's. */
public final class Main {
    private static final Phase PULSAR = Phase.of(1e9, new BigDecimal("11.1946499395"), new BigDecimal("-1.5666e-11"));

    /** In nanoseconds. */
    private static final List<Long> TIMES = LongStream.range(0, 100_000)
            .mapToObj(i -> 100_000_000_000_000_001L + i * 123_456_789_012L)
            .toList();

    private Main() {}

    public static void main(String[] args) {
        for (Class<?> serializer : List.of(JavaSerializer.class, KryoSerializer.class)) {
            SparkConf settings = new SparkConf()
                    .setAppName("fold")
                    .setMaster("local[2]")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.driver.bindAddress", "127.0.0.1")
                    .set("spark.ui.enabled", "false")
                    .set("spark.kryo.registrator", Records.class.getName())
                    .set("spark.serializer", serializer.getName());
            try (JavaSparkContext spark = new JavaSparkContext(settings)) {
                System.out.println(serializer.getSimpleName());
                run(spark, PULSAR, DayImpl.INSTANCE, Periods.of(604_800_000_000_000L));
            }
        }
    }

    private static void run(JavaSparkContext spark, Phase pulsar, Day day, Periodic week) {
        List<Double> folded = TIMES.stream().map(t -> pulsar.fraction(t)).toList();
        List<Double> sines = TIMES.stream().map(t -> day.sin(t)).toList();
        JavaRDD<Long> times = spark.parallelize(TIMES, 4);

        compare(
                "a phase in a closure",
                folded,
                times.map(t -> pulsar.fraction(t)).collect());
        compare(
                "a generated class in a closure",
                sines,
                times.map(t -> day.sin(t)).collect());

        List<DoubleSinCos> points =
                TIMES.stream().limit(1000).map(t -> pulsar.sinCos(t)).toList();
        compare("records as results", points, times.map(t -> pulsar.sinCos(t)).take(1000));

        Broadcast<Phase> sharedPulsar = spark.broadcast(pulsar);
        Broadcast<Day> sharedDay = spark.broadcast(day);
        compare(
                "a phase in a broadcast",
                folded,
                times.map(t -> sharedPulsar.value().fraction(t)).collect());
        compare(
                "a generated class in a broadcast",
                sines,
                times.map(t -> sharedDay.value().sin(t)).collect());

        // In local mode a task may see the broadcast object itself. What is stored as bytes is surely a copy.
        List<Object> values = List.of(pulsar, day, week, Periods.ofAngularFrequency(0.1), Periods.degrees());
        List<Object> copies = spark.parallelize(values, 1)
                .persist(StorageLevel.MEMORY_ONLY_SER())
                .collect();
        compare("values that were stored", values, copies);
        Phase pulsarCopy = (Phase) copies.get(0);
        Periodic weekCopy = (Periodic) copies.get(2);
        compare(
                "a stored phase",
                folded,
                TIMES.stream().map(t -> pulsarCopy.fraction(t)).toList());
        compare("a stored period", samples(week), samples(weekCopy));
    }

    /** These need all that a period computes on first use. */
    private static List<Double> samples(Periodic period) {
        double[] filled = new double[1];
        period.fillSin(TIMES.get(0), filled, 0, 1);
        return List.of(filled[0], period.sin(1e300), period.sin(1e-300), period.mod(-1e-300));
    }

    /** {@code Double.equals} compares bits. */
    private static void compare(String what, List<?> plain, List<?> fromSpark) {
        if (!plain.equals(fromSpark)) {
            throw new IllegalStateException("Spark's results differ for " + what);
        }
        System.out.println("  " + what + ": all " + plain.size() + " agree, starting with " + fromSpark.get(0));
    }
}
