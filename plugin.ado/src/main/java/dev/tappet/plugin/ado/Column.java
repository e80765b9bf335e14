package dev.tappet.plugin.ado;

/** A column of a result. Its table, and its name there, are known only if the result is to be changed. */
record Column(String name, DataType type, int size, String table, String nameInTable, boolean isCounter) {
    Column(String name, DataType type, int size) {
        this(name, type, size, "", name, false);
    }
}
