package io.headway.app.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Finds in the catalogue what a backup must hold, so that a table added later cannot be forgotten. */
final class Tables {
    static final String FLEET = "fleet";
    static final String KEYS = "api_key";

    /**
     * A table and the columns that a backup carries.
     *
     * @param order its primary key, by which the rows are written
     */
    record Stored(String name, List<String> columns, List<String> order) {
        String quotedName() {
            return quoted(List.of(name));
        }
    }

    private Tables() {}

    /** The fleets, every table with a {@code fleet_id}, and the keys; each after those that it refers to. */
    static List<Stored> inOrderOfLoading(JdbcClient jdbc) {
        List<String> names =
                jdbc.sql("""
                select c.relname::text from pg_class c
                where c.relkind = 'r' and c.relnamespace = current_schema()::regnamespace
                  and (c.relname in (?, ?)
                       or exists (select from pg_attribute where attrelid = c.oid and attname = 'fleet_id'))
                order by 1""").params(FLEET, KEYS).query(Tables::text).list();
        Set<String> ordered = new LinkedHashSet<>();
        names.forEach(name -> addAfterParents(jdbc, name, ordered, new HashSet<>()));
        return ordered.stream()
                .map(name -> new Stored(name, columns(jdbc, name), primaryKey(jdbc, name)))
                .toList();
    }

    static String quoted(List<String> names) {
        return names.stream()
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(", "));
    }

    private static void addAfterParents(JdbcClient jdbc, String table, Set<String> ordered, Set<String> visited) {
        if (ordered.contains(table) || !visited.add(table)) {
            return;
        }
        jdbc.sql("""
                select confrelid::regclass::text from pg_constraint
                where conrelid = ?::regclass and contype = 'f' and not condeferrable order by 1""")
                .param(table)
                .query(Tables::text)
                .list()
                .forEach(parent -> addAfterParents(jdbc, parent, ordered, visited));
        ordered.add(table);
    }

    /** Identity columns are left out and numbered afresh in the same order: the target may use those numbers. */
    private static List<String> columns(JdbcClient jdbc, String table) {
        return jdbc.sql("""
                select attname::text from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attidentity = '' and attgenerated = ''
                order by attnum""").param(table).query(Tables::text).list();
    }

    private static List<String> primaryKey(JdbcClient jdbc, String table) {
        return jdbc.sql("""
                select attname::text from pg_constraint
                join pg_attribute on attrelid = conrelid and attnum = any (conkey)
                where conrelid = ?::regclass and contype = 'p'
                order by array_position(conkey, attnum)""").param(table).query(Tables::text).list();
    }

    private static String text(ResultSet row, int number) throws SQLException {
        return row.getString(1);
    }
}
