package dev.afp.bench.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** How one generated model writes its numbers: the size of its costs and amounts, and what stands for "no bound". */
final class Styles {
    private static final List<String> HUGE_BOUNDS =
            List.of("1e9", "2147483647", "1e12", "1e15", "1e18", "9223372036854775807");

    final Random random;
    final boolean logic;

    /** Amounts have up to so many digits before the point. */
    final int amountDigits;

    private final int costKind;
    private final int costPower;
    private final int boundKind;

    Styles(Random random) {
        this.random = random;
        logic = random.nextBoolean();
        amountDigits = random.nextBoolean() ? 2 + random.nextInt(4) : 6 + random.nextInt(8);
        costKind = random.nextInt(6);
        costPower = random.nextInt(-10, 13);
        boundKind = random.nextInt(3);
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    /** A number from {@code least} to {@code most} units of 10^-places. */
    BigDecimal decimal(long least, long most, int places) {
        return BigDecimal.valueOf(random.nextLong(least, most + 1), places);
    }

    /** An amount with cents, of a tenth to the whole of the model's size. */
    BigDecimal amount() {
        long cents = BigInteger.TEN.pow(amountDigits + 2).longValueExact();
        return decimal(cents / 10, cents - 1, 2);
    }

    /** A positive cost: in cents, all in another unit, with the odd huge or tiny one, huge but for the cents, or anywhere from 1e-12 to 1e16. */
    BigDecimal cost() {
        BigDecimal cents = decimal(1, 999, 2);
        return switch (costKind) {
            case 0 -> cents;
            case 1 -> cents.scaleByPowerOfTen(costPower);
            case 2 -> oneIn(5) ? penalty() : cents;
            case 3 -> oneIn(4) ? decimal(1, 9, random.nextInt(7, 13)) : oneIn(6) ? penalty() : cents;
            case 4 -> cents.add(BigDecimal.ONE.scaleByPowerOfTen(7 + Math.floorMod(costPower, 6)));
            default -> decimal(1, 99, random.nextInt(-14, 13));
        };
    }

    BigDecimal penalty() {
        return BigDecimal.ONE.scaleByPowerOfTen(random.nextInt(6, 17));
    }

    BigDecimal constant() {
        return oneIn(3) ? decimal(-999_999, 999_999, random.nextInt(-12, 3)) : BigDecimal.ZERO;
    }

    /** An upper bound that is not meant to bind: none, or a huge one beyond the amounts. */
    @Nullable
    BigDecimal noBound() {
        if (boundKind == 0 || (boundKind == 1 && random.nextBoolean())) {
            return null;
        }
        BigDecimal huge = new BigDecimal(HUGE_BOUNDS.get(random.nextInt(HUGE_BOUNDS.size())));
        return huge.max(BigDecimal.ONE.scaleByPowerOfTen(amountDigits + 2));
    }
}
