package dev.tappet.lang.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.value.Arithmetic;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Tag;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The shortcuts for unboxed numbers must mean what the operators mean. */
class OperationsTest {
    private final RunCore core = new RunCore() {
        @Override
        protected void attend() {}
    };

    @Property(seed = "1", tries = 5000)
    void agreeWithTheOperators(@ForAll("values") Object left, @ForAll("values") Object right) {
        Object leftTag = Pairs.unbox(left, core);
        long a = core.bits;
        Object rightTag = Pairs.unbox(right, core);
        long b = core.bits;

        assertThat(boxed(Operations.add(leftTag, a, rightTag, b, core))).isEqualTo(Arithmetic.add(left, right));
        assertThat(boxed(Operations.subtract(leftTag, a, rightTag, b, core)))
                .isEqualTo(Arithmetic.subtract(left, right));
        assertThat(boxed(Operations.multiply(leftTag, a, rightTag, b, core)))
                .isEqualTo(Arithmetic.multiply(left, right));
        assertThat(boxed(Operations.divide(leftTag, a, rightTag, b, core))).isEqualTo(Arithmetic.divide(left, right));
        assertThat(boxed(Operations.power(leftTag, a, rightTag, b, core))).isEqualTo(Arithmetic.power(left, right));
        assertThat(Concatenation.join(leftTag, a, rightTag, b, core)).isEqualTo(Arithmetic.concat(left, right));
        assertThat(GrowingText.settle(Concatenation.append(leftTag, a, rightTag, b, core)))
                .isEqualTo(Arithmetic.concat(left, right));
        assertThat(Operations.less(leftTag, a, rightTag, b)).isEqualTo(Comparison.less(left, right));
        assertThat(Operations.greater(leftTag, a, rightTag, b)).isEqualTo(Comparison.greater(left, right));
        assertThat(Operations.equal(leftTag, a, rightTag, b)).isEqualTo(Comparison.equal(left, right));
        assertThat(Operations.identical(leftTag, a, rightTag, b)).isEqualTo(Comparison.identical(left, right));
    }

    @Provide
    Arbitrary<Object> values() {
        return Arbitraries.oneOf(
                Arbitraries.integers(),
                Arbitraries.integers().between(-3, 3),
                Arbitraries.longs(),
                Arbitraries.doubles().withStandardSpecialValues(),
                Arbitraries.of("", "2", "1.5", "x", "x".repeat(200), true, false, Keyword.NULL, Keyword.DEFAULT),
                Arbitraries.of(new Pointer(2), Binary.littleEndian(2, 1), -0.0, 2.0));
    }

    private Object boxed(Object tag) {
        return Tag.box(tag, core.bits);
    }
}
