package dev.tappet.plugin.system;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Windows's language identifiers. */
final class LanguageCodes {
    private static final String US_ENGLISH = "0409";
    // A language alone stands for its main country.
    private static final String TABLE = """
             af=0436 ar=0401 ar_AE=3801 ar_DZ=1401 ar_EG=0C01 ar_MA=1801 az=042C be=0423 bg=0402 bn=0445 bs=141A \
            ca=0403 cs=0405 cy=0452 da=0406 de=0407 de_AT=0C07 de_CH=0807 de_LI=1407 de_LU=1007 el=0408 en=0409 \
            en_AU=0C09 en_CA=1009 en_GB=0809 en_IE=1809 en_IN=4009 en_NZ=1409 en_PH=3409 en_SG=4809 en_ZA=1C09 \
            es=0C0A es_AR=2C0A es_CL=340A es_CO=240A es_MX=080A es_PE=280A es_US=540A es_VE=200A et=0425 eu=042D \
            fa=0429 fi=040B fr=040C fr_BE=080C fr_CA=0C0C fr_CH=100C fr_LU=140C ga=083C gl=0456 he=040D hi=0439 \
            hr=041A hu=040E hy=042B id=0421 is=040F it=0410 it_CH=0810 ja=0411 ka=0437 kk=043F ko=0412 lt=0427 \
            lv=0426 mk=042F ms=043E nb=0414 nl=0413 nl_BE=0813 nn=0814 no=0414 pl=0415 pt=0816 pt_BR=0416 ro=0418 \
            ru=0419 sk=041B sl=0424 sq=041C sr=281A sv=041D sv_FI=081D sw=0441 ta=0449 th=041E tr=041F uk=0422 \
            ur=0420 uz=0443 vi=042A zh=0804 zh_HK=0C04 zh_SG=1004 zh_TW=0404""";

    // The main countries whose codes are not their languages'.
    private static final String COUNTRIES = """
             af_ZA ar_SA be_BY bn_IN bs_BA ca_ES cs_CZ cy_GB da_DK el_GR en_US et_EE eu_ES fa_IR ga_IE gl_ES he_IL hi_IN \
            hy_AM ja_JP ka_GE kk_KZ ko_KR ms_MY nb_NO nn_NO sl_SI sq_AL sr_RS sv_SE sw_KE ta_IN uk_UA ur_PK vi_VN zh_CN\
            """;

    private LanguageCodes() {}

    /** The language with an identifier, or {@code null}. */
    static @Nullable Locale localeOf(int identifier) {
        Matcher entry = Pattern.compile(" (\\w\\w)(?:_(\\w+))?=%04X".formatted(identifier & 0xFFFF))
                .matcher(TABLE);
        if (!entry.find()) {
            return null;
        }
        String language = entry.group(1);
        int listed = COUNTRIES.indexOf(" " + language + "_");
        String main = listed < 0 ? language : COUNTRIES.substring(listed + 4, listed + 6);
        return Locale.forLanguageTag(language + "-" + Objects.requireNonNullElse(entry.group(2), main));
    }

    /** Four hexadecimal digits. A language that is not listed counts as US English. */
    static String of(Locale locale) {
        for (String name : new String[] {locale.getLanguage() + "_" + locale.getCountry(), locale.getLanguage()}) {
            String key = " " + name + "=";
            int at = TABLE.indexOf(key);
            if (at >= 0) {
                return TABLE.substring(at + key.length(), at + key.length() + US_ENGLISH.length());
            }
        }
        return US_ENGLISH;
    }
}
