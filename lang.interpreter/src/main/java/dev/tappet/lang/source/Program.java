package dev.tappet.lang.source;

import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Script;
import dev.tappet.lang.syntax.Token;
import java.util.List;

/**
 * A script that is ready to run or to check.
 *
 * @param lines the tokens that it was parsed from
 * @param directives those that the loader left for others, in order
 */
public record Program(Script script, List<List<Token>> lines, List<Directive> directives) {}
