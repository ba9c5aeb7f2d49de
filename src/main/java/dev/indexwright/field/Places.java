package dev.indexwright.field;

import dev.indexwright.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The codes of countries and of US states, by their names. */
final class Places {

    private static final Map<String, String> COUNTRIES = countries();
    private static final Map<String, String> STATES = table("""
            AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
            DC District of Columbia, DC Washington DC, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana,
            IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan,
            MN Minnesota, MS Mississippi, MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey,
            NM New Mexico, NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania,
            RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia,
            WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming, PR Puerto Rico, GU Guam, VI Virgin Islands,
            VI US Virgin Islands, AS American Samoa, MP Northern Mariana Islands""");

    private Places() {}

    /** From an English name or a three-letter code. */
    static Optional<String> country(String name) {
        return Optional.ofNullable(COUNTRIES.get(key(name)));
    }

    static Optional<String> state(String name) {
        return Optional.ofNullable(STATES.get(key(name)));
    }

    private static Map<String, String> countries() {
        // Where usage differs from Java's names, or Java's own differ between releases. Plain "Congo" is two countries.
        Map<String, String> codes = table("""
                CI Ivory Coast, CI Cote d'Ivoire, CV Cape Verde, CV Cabo Verde, SZ Swaziland, SZ Eswatini, TR Turkey,
                TR Turkiye, CD Democratic Republic of the Congo, CD DR Congo, CD DRC, CG Republic of the Congo,
                CZ Czech Republic, KR Korea, KR Republic of Korea, RU Russian Federation, VN Viet Nam, HK Hong Kong,
                MO Macau, MO Macao, MK Macedonia, MM Myanmar, AE UAE, US United States of America, GB Great Britain,
                EU European Union, XK Kosovo, KR Korea (South), CI Cote d'Ivoire (Ivory Coast)""");
        for (String code : Locale.getISOCountries()) {
            Locale locale = new Locale.Builder().setRegion(code).build();
            codes.put(key(locale.getDisplayCountry(Locale.ENGLISH)), code);
            codes.put(key(locale.getISO3Country()), code);
        }
        return codes;
    }

    private static Map<String, String> table(String entries) {
        Map<String, String> codes = new HashMap<>();
        Arrays.stream(entries.split(",\\s+", -1))
                .forEach(entry -> codes.put(key(entry.substring(3)), entry.substring(0, 2)));
        return codes;
    }

    private static String key(String name) {
        return Names.fold(
                name.replaceAll("(?i)\\b(?:and|the)\\b(?<=.{4})|^the ", "").replaceAll("(?i)^saint\\b", "st"));
    }
}
