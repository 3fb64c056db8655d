package io.headway.simulation.command;

import io.headway.api.Json;
import io.headway.api.Refusal;
import io.headway.fleet.FleetSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One value for one of a fleet's settings, named by its path, such as {@code planning.horizon}. */
record Setting(String path, String value) {
    private static final Pattern LITERAL = Pattern.compile("true|false|null|-?\\d+(\\.\\d+)?");

    /** Every combination of the values in options of the form {@code path=one,other}. */
    static List<List<Setting>> combinations(List<String> options) {
        List<List<Setting>> all = List.of(List.of());
        for (String option : options) {
            int equals = option.indexOf('=');
            if (equals < 1) {
                throw Refusal.invalid(
                        "--setting", option, "has no value", "Write it like planning.horizon=PT12H,PT19H.");
            }
            List<List<Setting>> longer = new ArrayList<>();
            for (List<Setting> chosen : all) {
                for (String value : option.substring(equals + 1).split(",", -1)) {
                    longer.add(
                            Stream.concat(chosen.stream(), Stream.of(new Setting(option.substring(0, equals), value)))
                                    .toList());
                }
            }
            all = longer;
        }
        return all;
    }

    /** All at once, since some settings are valid only together. */
    static FleetSettings apply(List<Setting> settings, FleetSettings fleet) {
        var patch = Json.mapper().createObjectNode();
        for (Setting setting : settings) {
            String[] names = setting.path.split("\\.", -1);
            var parent = patch;
            for (int i = 0; i < names.length - 1; i++) {
                parent = parent.path(names[i]).isObject()
                        ? parent.withObjectProperty(names[i])
                        : parent.putObject(names[i]);
            }
            String json = LITERAL.matcher(setting.value).matches() ? setting.value : Json.write(setting.value);
            parent.set(names[names.length - 1], Json.tree("[" + json + "]").get(0));
        }
        return Json.patch(fleet, Json.write(patch));
    }

    String label() {
        return path.substring(path.lastIndexOf('.') + 1) + " " + value;
    }
}
