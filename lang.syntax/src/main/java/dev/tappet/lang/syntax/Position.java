package dev.tappet.lang.syntax;

/**
 * A place in a source file. Lines and columns count from 1, and a column is one UTF-16 unit.
 *
 * @param statementLine the first line of a continued statement, which is the line that AutoIt reports
 */
public record Position(SourceFile file, int line, int column, int statementLine) {
    @Override
    public String toString() {
        return file.name() + ":" + line + ":" + column;
    }
}
