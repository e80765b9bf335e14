package dev.tappet.plugin.ado;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import net.ucanaccess.jdbc.UcanaccessDriver;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.JDBC;

/** Opens what a connection string of OLE DB or ODBC names, with the JDBC driver for it. */
final class Drivers {
    /** UCanAccess would print its doubts about a file to the process's standard error. A logger lasts only if held. */
    private static final List<Logger> QUIET = Stream.of("net.ucanaccess", "io.github.spannm", "hsqldb")
            .map(Logger::getLogger)
            .toList();

    interface Work<T> {
        T run() throws SQLException;
    }

    private Drivers() {}

    /** Only with {@code create} is a missing Access file made. */
    static Database open(ScriptContext context, ConnectionString settings, boolean create) throws SQLException {
        String driver = settings.get("driver", "provider");
        String kind = (driver + " " + settings.get("extended properties")).toLowerCase(Locale.ROOT);
        String source = settings.get("data source", "dbq", "database", "defaultdir");
        boolean isJet = kind.matches(".*microsoft\\.(jet|ace)\\.oledb.*");
        if (kind.contains("sqlite")) {
            return new Database(
                    sqlite(
                            source.equals(":memory:")
                                    ? source
                                    : path(context, source).toString()),
                    Database.Kind.SQLITE);
        } else if (kind.contains("postgres")) {
            return new Database(postgres(settings), Database.Kind.POSTGRES);
        } else if (kind.contains("text driver")
                || kind.contains("text-treiber")
                || (isJet && kind.matches(".*\\btext\\b.*"))) {
            return new TextFolder(context, path(context, source.isEmpty() ? "." : source), settings);
        } else if (kind.contains("excel")) {
            return new Workbook(context, path(context, source), settings);
        } else if (isJet || kind.contains("access")) {
            return new Database(access(path(context, source), create), Database.Kind.ACCESS);
        }
        throw new SQLException((driver.isEmpty()
                        ? "the connection string names no Provider or Driver"
                        : "there is no driver " + driver + " here")
                + "; there are those of SQLite, Access, text files, Excel and PostgreSQL");
    }

    static Connection sqlite(String name) throws SQLException {
        if (name.contains("?")) {
            throw new SQLException("the path of an SQLite database cannot hold ?");
        }
        return JDBC.createConnection(JDBC.PREFIX + name, new Properties());
    }

    /** The drivers look for their own classes through the thread's loader. */
    static <T> T withOwnLoader(Work<T> work) throws SQLException {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Drivers.class.getClassLoader());
        try {
            return work.run();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /** The database's own words, without its driver's. */
    static String messageOf(SQLException failure) {
        return String.valueOf(failure.getMessage())
                .replaceFirst("(?s)^\\[SQLITE_\\w+][^(]*\\((.*)\\)$", "$1")
                .replaceFirst("^(UCAExc:::[\\w.-]+ |ERROR: |FATAL: )+", "");
    }

    private static Connection access(Path file, boolean create) throws SQLException {
        if (create ? Files.exists(file) : !Files.isRegularFile(file)) {
            throw new SQLException(file + (create ? " exists already" : " does not exist"));
        } else if (file.toString().contains(";")) {
            throw new SQLException("the path of an Access file cannot hold ;");
        }
        QUIET.forEach(logger -> logger.setLevel(Level.OFF));
        String version = file.toString().toLowerCase(Locale.ROOT).endsWith(".mdb") ? "V2003" : "V2010";
        String url = "jdbc:ucanaccess://" + file + ";immediatelyReleaseResources=true;ignoreCase=true"
                + (create ? ";newDatabaseVersion=" + version : "");
        return new UcanaccessDriver().connect(url, new Properties());
    }

    private static Connection postgres(ConnectionString settings) throws SQLException {
        PGSimpleDataSource server = new PGSimpleDataSource();
        String host = settings.get("server", "servername", "host", "data source");
        server.setServerNames(new String[] {host.isEmpty() ? "localhost" : host});
        server.setPortNumbers(new int[] {Values.toInt(settings.get("port"))});
        server.setDatabaseName(settings.get("database", "initial catalog", "location"));
        server.setUser(settings.get("uid", "user id", "username", "user"));
        server.setPassword(settings.get("pwd", "password"));
        server.setConnectTimeout(Values.toInt(settings.get("connect timeout")));
        server.setApplicationName("Tappet");
        // As with ODBC, text may stand for a value of any type.
        server.setStringType("unspecified");
        if (!settings.get("sslmode").isEmpty()) {
            server.setSslMode(settings.get("sslmode"));
        }
        return server.getConnection();
    }

    private static Path path(ScriptContext context, String name) throws SQLException {
        Path path = name.isEmpty() ? null : context.resolve(name);
        if (path == null) {
            throw new SQLException(
                    name.isEmpty() ? "the connection string names no file" : name + " cannot name a file here");
        }
        context.flush();
        return path;
    }
}
