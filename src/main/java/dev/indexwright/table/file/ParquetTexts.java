package dev.indexwright.table.file;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.UUID;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;

/** Writes one Parquet column's stored values as what they stand for: dates, times, decimals and text. */
final class ParquetTexts {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int MOST_DECIMALS = 100;

    private final Meaning meaning;
    private final int scale;
    private final ChronoUnit tick;
    private final boolean utc;

    private enum Meaning {
        PLAIN,
        UNSIGNED,
        DECIMAL,
        DATE,
        TIME,
        TIMESTAMP,
        OLD_TIMESTAMP,
        UUID,
        HALF
    }

    ParquetTexts(SchemaElement schema) {
        LogicalType logical = schema.isSetLogicalType() ? schema.getLogicalType() : new LogicalType();
        String converted = Objects.toString(schema.getConverted_type(), "");
        this.meaning = meaning(schema);
        this.scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : schema.getScale();
        String unit = logical.isSetTIMESTAMP()
                ? logical.getTIMESTAMP().getUnit().getSetField().name()
                : logical.isSetTIME()
                        ? logical.getTIME().getUnit().getSetField().name()
                        : converted;
        this.tick = unit.endsWith("MILLIS")
                ? ChronoUnit.MILLIS
                : unit.endsWith("MICROS") ? ChronoUnit.MICROS : ChronoUnit.NANOS;
        this.utc = logical.isSetTIMESTAMP() && logical.getTIMESTAMP().isIsAdjustedToUTC();
        if (Math.abs(scale) > MOST_DECIMALS) {
            throw new IllegalArgumentException("no decimal has such a scale");
        }
    }

    /** Older files have only a converted type, whose names start as the logical ones do. */
    private static Meaning meaning(SchemaElement schema) {
        LogicalType logical = schema.getLogicalType();
        String name = logical != null && logical.isSet()
                ? logical.getSetField().name()
                : Objects.toString(schema.getConverted_type(), "");
        if (schema.getType().name().equals("INT96")) {
            return Meaning.OLD_TIMESTAMP;
        }
        return switch (name.replaceFirst("_.*", "")) {
            case "DECIMAL" -> Meaning.DECIMAL;
            case "DATE" -> Meaning.DATE;
            case "TIME" -> Meaning.TIME;
            case "TIMESTAMP" -> Meaning.TIMESTAMP;
            case "UUID" -> Meaning.UUID;
            case "FLOAT16" -> Meaning.HALF;
            case "UINT" -> Meaning.UNSIGNED;
            case "INTEGER" -> requireNonNull(logical).getINTEGER().isIsSigned() ? Meaning.PLAIN : Meaning.UNSIGNED;
            default -> Meaning.PLAIN;
        };
    }

    static boolean isNumber(SchemaElement schema) {
        Meaning meaning = meaning(schema);
        return meaning == Meaning.DECIMAL
                || meaning == Meaning.UNSIGNED
                || (meaning == Meaning.PLAIN && schema.getType().name().matches("INT(32|64)|FLOAT|DOUBLE"));
    }

    long widened(int value) {
        return meaning == Meaning.UNSIGNED ? Integer.toUnsignedLong(value) : value;
    }

    /** How many of a stored integer's digits are decimals; empty if it stands for no number. */
    OptionalInt places() {
        return switch (meaning) {
            case DECIMAL -> OptionalInt.of(scale);
            case PLAIN, UNSIGNED -> OptionalInt.of(0);
            default -> OptionalInt.empty();
        };
    }

    String ofLong(long value) {
        return switch (meaning) {
            case DECIMAL -> Cells.ofNumber(BigDecimal.valueOf(value, scale));
            case DATE -> LocalDate.ofEpochDay(value).toString();
            case TIME -> LocalTime.MIDNIGHT.plus(value, tick).toString();
            case TIMESTAMP -> Cells.ofTime(LocalDate.EPOCH.atStartOfDay().plus(value, tick), utc);
            case UNSIGNED -> Long.toUnsignedString(value);
            default -> Long.toString(value);
        };
    }

    /** Many writers store text as bare bytes. */
    String ofBytes(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return switch (meaning) {
            case DECIMAL ->
                bytes.length > MOST_DECIMALS ? "#NUM!" : Cells.ofNumber(new BigDecimal(new BigInteger(bytes), scale));
            case UUID -> new UUID(buffer.getLong(), buffer.getLong()).toString();
            case OLD_TIMESTAMP -> {
                long nanoseconds = buffer.order(ByteOrder.LITTLE_ENDIAN).getLong();
                yield Cells.ofTime(
                        LocalDate.ofEpochDay(buffer.getInt() - JULIAN_DAY_OF_1970)
                                .atStartOfDay()
                                .plusNanos(nanoseconds),
                        false);
            }
            case HALF -> "a 16-bit number";
            default -> Cells.ofBytes(bytes);
        };
    }
}
