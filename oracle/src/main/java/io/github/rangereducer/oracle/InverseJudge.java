package io.github.rangereducer.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holds the inverse functions of an object to their results, through the methods of one of its types. */
public record InverseJudge(Object subject, Class<?> type, Binary format) {
    /** Checks the scalar methods, the array methods, and those on a range whose output is an input. */
    public void check(List<InverseCase> cases) {
        for (InverseFunction function : InverseFunction.values()) {
            List<InverseCase> own =
                    cases.stream().filter(call -> call.function() == function).toList();
            if (!own.isEmpty()) {
                checkScalars(function, own);
                checkArrays(function, own);
            }
        }
    }

    private void checkScalars(InverseFunction function, List<InverseCase> cases) {
        List<Object> columns = columns(function, cases);
        for (int i = 0; i < cases.size(); i++) {
            List<Object> arguments = new ArrayList<>();
            for (Object column : columns) {
                arguments.add(Array.get(column, i));
            }
            expect(cases.get(i), ((Number) call(function, arguments)).doubleValue(), "alone");
        }
    }

    private void checkArrays(InverseFunction function, List<InverseCase> cases) {
        int count = cases.size();
        Object out = format.pack(new double[count]);
        List<Object> whole = new ArrayList<>(columns(function, cases));
        whole.add(out);
        call(function, whole);
        IntStream.range(0, count).forEach(i -> expect(cases.get(i), Array.getDouble(out, i), "in an array"));

        for (int input = 0; input < function.arity(); input++) {
            List<Object> inPlace = new ArrayList<>(columns(function, cases));
            Object shared = inPlace.get(input);
            inPlace.addAll(List.of(shared, count / 7, count - count / 5));
            call(function, inPlace);
            for (int i = 0; i < count; i++) {
                if (i >= count / 7 && i < count - count / 5) {
                    expect(cases.get(i), Array.getDouble(shared, i), "in place");
                } else {
                    assertEquals(cases.get(i).arguments()[input], Array.getDouble(shared, i), "outside the range");
                }
            }
        }
    }

    private List<Object> columns(InverseFunction function, List<InverseCase> cases) {
        return IntStream.range(0, function.arity())
                .mapToObj(index -> format.pack(cases.stream()
                        .mapToDouble(call -> call.arguments()[index])
                        .toArray()))
                .toList();
    }

    private void expect(InverseCase call, double found, String how) {
        assertEquals(call.nearest(), found, () -> call + " " + how + ", of " + subject);
    }

    private Object call(InverseFunction function, List<Object> arguments) {
        Class<?>[] types = new Class<?>[arguments.size()];
        for (int i = 0; i < types.length; i++) {
            Object argument = arguments.get(i);
            Class<?> floating = format == Binary.DOUBLE ? double.class : float.class;
            types[i] = argument instanceof Integer
                    ? int.class
                    : argument instanceof Number ? floating : argument.getClass();
        }
        try {
            Method method = type.getMethod(function.methodName(), types);
            return method.invoke(subject, arguments.toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot call " + function.methodName() + " of " + subject, e);
        }
    }
}
