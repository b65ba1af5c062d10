package dev.afp.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CompensatedSumTest {
    @Property(seed = "1")
    void aDotProductThatCancelsKeepsItsDigits(@ForAll Random random) {
        CompensatedSum sum = new CompensatedSum();
        BigDecimal exact = BigDecimal.ZERO;
        for (int k = 0; k < 20; k++) {
            double a = random.nextGaussian() * 1e6;
            double b = k < 19 ? random.nextGaussian() * 1e7 : -exact.doubleValue() / a;
            sum.addProduct(a, b);
            exact = exact.add(new BigDecimal(a).multiply(new BigDecimal(b)));
        }
        assertThat(sum.value()).isCloseTo(exact.doubleValue(), within(1e-15));
    }
}
