package org.gldpc.service.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gldpc.code.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The service's SQLite file. A change is on the disk when its method returns. */
final class Database implements AutoCloseable {
    private final Connection connection;

    /** Entry i of the migrations takes the schema from version i to i + 1. */
    Database(Path file, List<String> migrations) {
        try {
            connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
            try {
                migrate(file, migrations);
            } catch (SQLException | RuntimeException e) {
                connection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw new InvalidInputException(
                    "%s cannot be opened as a job database (%s); restore it from a backup, or choose another --data",
                    file, String.valueOf(e.getMessage()));
        }
    }

    private void migrate(Path file, List<String> migrations) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            int version = select("PRAGMA user_version", row -> row.getInt(1)).get(0);
            if (version > migrations.size()) {
                throw new InvalidInputException(
                        "%s has schema %d, and this gldpc knows up to %d; use a newer gldpc",
                        file, version, migrations.size());
            }
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("PRAGMA synchronous = FULL");
            for (; version < migrations.size(); version++) {
                statement.executeUpdate(
                        "BEGIN; " + migrations.get(version) + "; PRAGMA user_version = " + (version + 1) + "; COMMIT;");
            }
        }
    }

    /** All of the changes are stored, or none. */
    synchronized void together(Runnable changes) {
        change("BEGIN");
        try {
            changes.run();
            change("COMMIT");
        } catch (RuntimeException failure) {
            try {
                change("ROLLBACK");
            } catch (UncheckedIOException rolledBackAlready) {
                failure.addSuppressed(rolledBackAlready);
            }
            throw failure;
        }
    }

    synchronized void change(String sql, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values).executeUpdate();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    synchronized <T> List<T> select(String sql, RowReader<T> reader, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet rows = bind(statement, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setString(i + 1, Objects.toString(values[i], null));
        }
        return statement;
    }

    private static UncheckedIOException failure(SQLException e) {
        return new UncheckedIOException("the job database failed: " + e.getMessage(), new IOException(e));
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
