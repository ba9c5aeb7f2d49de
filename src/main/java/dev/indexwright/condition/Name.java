package dev.indexwright.condition;

import dev.indexwright.field.FieldType;
import dev.indexwright.text.Keyword;
import java.util.Locale;

/** The values that the engine supplies to conditions, beside the columns of the bonds table. */
public enum Name implements Keyword {
    LOWEST_RATING(FieldType.RATING),
    EFFECTIVE_MATURITY(FieldType.DATE),
    IS_MEMBER(FieldType.FLAG),
    /** The latest clean price on or before the reference date. */
    LAST_PRICE(FieldType.NUMBER),
    /** Par less what is repaid up to the rebalancing. */
    FACE_HELD(FieldType.NUMBER),
    REBALANCE_DATE(FieldType.DATE),
    REFERENCE_DATE(FieldType.DATE),
    ANNOUNCEMENT_DATE(FieldType.DATE),
    NEXT_BUSINESS_DAY(FieldType.DATE),
    MONTH_END(FieldType.DATE);

    private final FieldType type;

    Name(FieldType type) {
        this.type = type;
    }

    public FieldType type() {
        return type;
    }

    @Override
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
