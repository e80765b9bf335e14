package dev.tappet.lang.syntax;

/**
 * A place in a source file, counted from 1.
 *
 * @param statementLine the first line of a continued statement, which is the line that AutoIt reports
 */
public record Position(SourceFile file, int line, int column, int statementLine) {
    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}
