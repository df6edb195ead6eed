package org.rebarbook.build;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Every way of writing a lambda, and records of every type of field. Each sample gives a value or names its fault. */
@SuppressWarnings({"UnnecessaryLambda", "EqualsNull"}) // These forms are what is under test.
public final class Samples implements Supplier<List<Object>> {
    private final List<Object> seen = new ArrayList<>();
    private double factor = 1.5;

    private record Mixed(boolean z, byte b, char c, short s, int i, long l, float f, double d, String text) {}

    private record Empty() {}

    private record Holder<T>(T value) {}

    private interface Scaled {
        double scale();

        default DoubleUnaryOperator scaling() {
            return x -> x * scale();
        }
    }

    private static class Parent {
        Supplier<String> name() {
            return () -> "parent of " + getClass().getSimpleName();
        }
    }

    /** Its lambda's body has the same name as its parent's, and must not override it. */
    private static final class Child extends Parent {
        @Override
        Supplier<String> name() {
            return () -> "child, " + super.name().get();
        }

        Supplier<Supplier<String>> parents() {
            return super::name;
        }
    }

    @Override
    public List<Object> get() {
        captures();
        references();
        conversions();
        faults();
        records();
        return seen;
    }

    /** Whether Java made a lambda's class while running. */
    public static boolean linkedAtRunTime() {
        Runnable nothing = () -> {};
        return nothing.getClass().isHidden();
    }

    private void captures() {
        long wide = seen.size() + (1L << 40);
        double half = seen.size() + 0.5;
        int small = seen.size() - 3;
        BiFunction<Double, Integer, String> all = (a, b) -> wide + " " + half + " " + small + " " + a + " " + b;
        see(() -> all.apply(2.5, 7));
        DoubleSupplier current = () -> factor;
        factor = 2.5;
        see(current::getAsDouble);
        Function<Double, DoubleUnaryOperator> nested = a -> b -> a - b * factor;
        see(() -> nested.apply(10.0).applyAsDouble(3));
        Scaled scaled = () -> 4;
        see(() -> scaled.scaling().applyAsDouble(0.25));
        see(new Child().name()::get);
        see(() -> new Child().parents().get().get());
        Supplier<String> serialisable = (Supplier<String> & Serializable) () -> "kept";
        see(() -> serialisable.get() + (serialisable instanceof Serializable));
    }

    private void references() {
        Function<String, Holder<String>> constructor = Holder::new;
        see(() -> constructor.apply("bar").value());
        IntFunction<double[]> array = double[]::new;
        see(() -> array.apply(3).length);
        Function<int[], int[]> copy = int[]::clone;
        see(() -> copy.apply(new int[] {4, 5})[1]);
        BiFunction<String, String, List<String>> varargs = Arrays::asList;
        see(() -> varargs.apply("a", "b"));
        Function<List<String>, Integer> onInterface = List::size;
        see(() -> onInterface.apply(List.of("a", "b")));
        Function<String, List<String>> staticOnInterface = List::of;
        see(() -> staticOnInterface.apply("c"));
        Consumer<Object> dropsItsResult = seen::add;
        dropsItsResult.accept("dropped");
        Runnable dropsALong = new Random(1)::nextLong;
        dropsALong.run();
    }

    private void conversions() {
        Function<Double, Double> boxed = Math::sqrt;
        see(() -> boxed.apply(6.25));
        IntToDoubleFunction widened = Math::sqrt;
        see(() -> widened.applyAsDouble(49));
        LongFunction<String> boxedLong = Samples::typeOf;
        see(() -> boxedLong.apply(3));
        Function<Integer, Double> unboxedAndWidened = Math::cbrt;
        see(() -> unboxedAndWidened.apply(27));
        Function<Character, Double> letter = Math::sqrt;
        see(() -> letter.apply('d'));
        ToDoubleFunction<String> widenedResult = String::length;
        see(() -> widenedResult.applyAsDouble("four"));
        ToLongFunction<String> unboxedResult = Integer::valueOf;
        see(() -> unboxedResult.applyAsLong("-12"));
        ToDoubleFunction<Holder<Float>> genericResult = Holder::value;
        see(() -> genericResult.applyAsDouble(new Holder<>(0.1f)));
        Predicate<Holder<Boolean>> truth = Holder::value;
        see(() -> truth.test(new Holder<>(true)));
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private void faults() {
        ToIntFunction<String> length = String::length;
        see(() -> length.applyAsInt(null));
        Function<String, String> named = Samples::typeOf;
        see(() -> ((Function) named).apply(1));
        Function<Double, Double> root = Math::sqrt;
        see(() -> root.apply(null));
    }

    private void records() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Mixed one = mixed(random);
            seen.add(List.of(one.equals(mixed(random)), one.hashCode(), one.toString()));
        }
        Object other = new Holder<>(null);
        see(() -> List.of(new Empty().equals(new Empty()), new Empty().equals(other), new Empty().hashCode()));
        see(() -> List.of(other.equals(null), other.equals(new Holder<>(null)), other.hashCode()));
        see(() -> new Holder<>(new int[0]).equals(new Holder<>(new int[0])));
    }

    /** Most differ from the next in one field or in none. */
    private static Mixed mixed(Random random) {
        int odd = random.nextInt(20);
        return new Mixed(
                odd == 0,
                (byte) (odd == 1 ? -1 : 1),
                odd == 2 ? 'Ø' : 'T',
                (short) (odd == 3 ? -300 : 300),
                odd == 4 ? Integer.MIN_VALUE : 0,
                odd == 5 ? 1L << 32 : 0,
                odd == 6 ? -0f : odd == 7 ? Float.NaN : 0f,
                odd == 8 ? -0d : odd == 9 ? Double.NaN : 0d,
                odd == 10 ? null : odd == 11 ? "B2" : "B" + random.nextInt(1, 2));
    }

    private static String typeOf(Object value) {
        return value.getClass().getName();
    }

    private void see(Callable<Object> sample) {
        try {
            seen.add(sample.call());
        } catch (Exception e) {
            seen.add(e.getClass());
        }
    }
}
