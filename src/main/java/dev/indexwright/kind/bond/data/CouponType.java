package dev.indexwright.kind.bond.data;

import dev.indexwright.text.Keyword;

/** How a bond's coupon is set. */
public enum CouponType implements Keyword {
    FIXED,
    ZERO,
    STEP,
    FIXED_TO_FLOAT,
    FLOATING,
    INFLATION_LINKED,
    /** Paid in kind: each coupon is added to the face. */
    PIK
}
