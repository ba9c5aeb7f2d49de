package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Field.Presence;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.field.Unit;
import dev.indexwright.kind.bond.calc.FloatingRate;
import dev.indexwright.kind.bond.calc.Frequency;
import dev.indexwright.securities.SecurityFields;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.DayCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns of the bonds table that the engine knows. */
public final class BondFields {

    private static final List<Field> BUILT_IN = new ArrayList<>(SecurityFields.FIRST);

    public static final Field ID = SecurityFields.ID;
    public static final Field AS_OF = SecurityFields.AS_OF;
    public static final Field NAME = SecurityFields.NAME;
    public static final Field CURRENCY = SecurityFields.CURRENCY;
    public static final Field COUPON = column("coupon", FieldType.NUMBER, Presence.NEEDED, Unit.PERCENT);
    public static final Field COUPON_TYPE = oneOf("coupon_type", Presence.NEEDED, Keyword.all(CouponType.class));
    public static final Field FREQUENCY = oneOf("frequency", Presence.NEEDED, Keyword.all(Frequency.class));
    public static final Field DAY_COUNT = oneOf("day_count", Presence.NEEDED, Keyword.all(DayCount.class));
    public static final Field ISSUE_DATE = needed("issue_date", FieldType.DATE);
    public static final Field MATURITY = column("maturity", FieldType.DATE, Presence.OPTIONAL, Unit.END_DATE);
    public static final Field PAR = column("par", FieldType.NUMBER, Presence.NEEDED, Unit.MONEY);
    public static final Field ISSUER = needed("issuer", FieldType.TEXT);
    public static final Field COUNTRY = needed("country", FieldType.TEXT);
    public static final Field DEAL_SIZE = column("deal_size", FieldType.NUMBER, Presence.NEEDED, Unit.MONEY);
    public static final Field DATED_DATE = optional("dated_date", FieldType.DATE);
    public static final Field FIRST_COUPON_DATE = optional("first_coupon_date", FieldType.DATE);
    public static final Field COUPON_DATES = optional("coupon_dates", FieldType.TEXT);
    public static final Field EX_COUPON = optional("ex_coupon", FieldType.TEXT);
    public static final Field CALENDAR = optional("calendar", FieldType.TEXT);
    public static final Field FIRST_CALL_DATE = optional("first_call_date", FieldType.DATE);
    public static final Field LAST_CALL_DATE = optional("last_call_date", FieldType.DATE);
    public static final Field FLOAT_DATE = optional("float_date", FieldType.DATE);
    public static final Field PUT_DATE = optional("put_date", FieldType.DATE);
    public static final Field CALLED_DATE = optional("called_date", FieldType.DATE);
    public static final Field CALL_PRICE = optional("call_price", FieldType.NUMBER);
    public static final Field EFFECTIVE_MATURITY = optional("effective_maturity", FieldType.DATE);
    public static final List<Field> RATINGS = List.of(
            optional("rating_sp", FieldType.RATING),
            optional("rating_moodys", FieldType.RATING),
            optional("rating_fitch", FieldType.RATING));

    public static final Field MOODYS = RATINGS.get(1);

    static {
        oneOf(
                "issuer_type",
                Presence.NEEDED,
                List.of("sovereign", "state", "federal-district", "local", "agency", "territory", "corporate"));
        needed("state", FieldType.TEXT);
        oneOf(
                "security_type",
                Presence.NEEDED,
                List.of("bond", "note", "commercial-paper", "derivative", "strips", "sukuk"));
    }

    public static final Field SECTOR = needed("sector", FieldType.TEXT);

    static {
        oneOf("tax_status", Presence.NEEDED, List.of("exempt", "amt", "taxable"));
        for (String flag : List.of("conduit", "insured", "obligor_for_profit", "fund_held")) {
            needed(flag, FieldType.FLAG);
        }
    }

    public static final Field PUTTABLE = needed("puttable", FieldType.FLAG);

    static {
        oneOf("refunding", Presence.OPTIONAL, List.of("pre-refunded", "escrowed"));
        oneOf("series", Presence.OPTIONAL, List.of("144A", "RegS"));
        optional("issue_group", FieldType.TEXT);
    }

    public static final Field LAST_COUPON_DATE = optional("last_coupon_date", FieldType.DATE);
    public static final Field FLAT_DATE = optional("flat_date", FieldType.DATE);
    public static final Field REPLACES = optional("replaces", FieldType.TEXT);

    public static final Field REFERENCE_RATE = optional("reference_rate", FieldType.TEXT);

    /** Needed, so that a rule which means some other spread is told that the bonds have none. */
    public static final Field SPREAD = needed("spread", FieldType.NUMBER);

    public static final Field RATE_FLOOR = column("rate_floor", FieldType.NUMBER, Presence.OPTIONAL, Unit.PERCENT);
    public static final Field RATE_CAP = column("rate_cap", FieldType.NUMBER, Presence.OPTIONAL, Unit.PERCENT);
    public static final Field RESET = oneOf("reset", Presence.OPTIONAL, Keyword.all(FloatingRate.Reset.class));
    public static final Field RESET_LAG = optional("reset_lag", FieldType.NUMBER);
    public static final Field INFLATION_INDEX = optional("inflation_index", FieldType.TEXT);
    public static final Field BASE_INDEX = optional("base_index", FieldType.NUMBER);
    public static final Field INDEX_LAG = optional("index_lag", FieldType.NUMBER);
    public static final Field PRINCIPAL_FLOOR = optional("principal_floor", FieldType.FLAG);
    public static final Field SETTLEMENT = optional("settlement", FieldType.TEXT);

    /** Each of these columns is read only in a row that names a series in the other. */
    static final Map<Field, Field> READ_ONLY_WITH = Map.of(
            SPREAD,
            REFERENCE_RATE,
            RATE_FLOOR,
            REFERENCE_RATE,
            RATE_CAP,
            REFERENCE_RATE,
            RESET,
            REFERENCE_RATE,
            RESET_LAG,
            REFERENCE_RATE,
            BASE_INDEX,
            INFLATION_INDEX,
            INDEX_LAG,
            INFLATION_INDEX,
            PRINCIPAL_FLOOR,
            INFLATION_INDEX);

    /** A methodology may have a field or a table of one of these names. It then switches no convention on. */
    private static final Set<Field> YIELDING = Set.copyOf(BUILT_IN.subList(LAST_COUPON_DATE.slot(), BUILT_IN.size()));

    /** No column: the {@code as_of} of the row from which a redenominated row was made. */
    public static final Field PAR_AS_OF = new Field("", BUILT_IN.size(), FieldType.DATE, Presence.OPTIONAL, List.of());

    /** The columns without which no bond can be valued. */
    public static final List<Field> CORE =
            List.of(ID, CURRENCY, COUPON, COUPON_TYPE, FREQUENCY, DAY_COUNT, ISSUE_DATE, MATURITY, PAR);

    /** The columns that are sums of money in the bond's currency. */
    public static final List<Field> AMOUNTS = List.of(PAR, DEAL_SIZE);

    /** The market conventions, for which a methodology may give defaults by currency. */
    public static final List<Field> CONVENTIONS = List.of(COUPON_TYPE, FREQUENCY, DAY_COUNT, EX_COUPON, CALENDAR);

    public static final Fields STANDARD = new Fields(List.copyOf(BUILT_IN), PAR_AS_OF.slot() + 1, YIELDING);

    private BondFields() {}

    /** Without the built-in column. A methodology's own field of that name stays. */
    public static Fields withoutSettlement(Fields fields) {
        return fields.all().contains(SETTLEMENT) ? fields.without(SETTLEMENT.name()) : fields;
    }

    private static Field column(String name, FieldType type, Presence presence, Unit unit) {
        return register(new Field(name, BUILT_IN.size(), type, presence, List.of(), unit));
    }

    private static Field needed(String name, FieldType type) {
        return register(new Field(name, BUILT_IN.size(), type, Presence.NEEDED, List.of()));
    }

    private static Field optional(String name, FieldType type) {
        return register(new Field(name, BUILT_IN.size(), type, Presence.OPTIONAL, List.of()));
    }

    private static Field oneOf(String name, Presence presence, List<String> values) {
        return register(new Field(name, BUILT_IN.size(), FieldType.TEXT, presence, values));
    }

    private static Field register(Field field) {
        BUILT_IN.add(field);
        return field;
    }
}
