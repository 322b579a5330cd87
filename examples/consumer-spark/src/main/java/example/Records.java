package example;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.github.rangereducer.DoubleSinCos;
import org.apache.spark.serializer.KryoRegistrator;

/** Spark's Kryo cannot write the fields of any Java record, so it is told to leave ours to Java's serialization. */
public final class Records implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        kryo.register(DoubleSinCos.class, new JavaSerializer());
    }
}
