package dev.tappet.plys;

import dev.tappet.api.dialect.Workspace;
import dev.tappet.dialect.Statement;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a {@code #plys} line can turn off for its file. */
enum Feature {
    BARE_VARIABLES("dollarprefix"),
    DECLARATIONS("noconst"),
    INDENTATION("noindent"),
    IMPORTS("noimport"),
    SYNONYMS("nosynonyms"),
    LAMBDAS("nolambda");

    private static final Pattern OPTIONS = Pattern.compile("(?i)#plys\\b([^;]*).*");

    private final String option;

    Feature(String option) {
        this.option = option;
    }

    /** Those that a file leaves on. Its {@code #plys} lines are taken out of {@code statements}. */
    static Set<Feature> takeFrom(List<Statement> statements, Workspace workspace) {
        Set<Feature> features = EnumSet.allOf(Feature.class);
        List<String> known = features.stream().map(feature -> feature.option).toList();
        statements.removeIf(statement -> {
            Matcher line = OPTIONS.matcher(statement.directive());
            if (!line.matches()) {
                return false;
            }
            for (String word : line.group(1).strip().toLowerCase(Locale.ROOT).split("[\\s,]+", -1)) {
                features.removeIf(feature -> feature.option.equals(word));
                if (!known.contains(word)) {
                    workspace.warn(
                            statement.place(), "#plys has no option " + word + "; it has " + String.join(", ", known));
                }
            }
            return true;
        });
        return features;
    }
}
