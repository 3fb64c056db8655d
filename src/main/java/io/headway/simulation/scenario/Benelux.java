package io.headway.simulation.scenario;

import io.headway.api.Json;
import io.headway.fleet.Amounts;
import io.headway.fleet.Depot;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.TimeWindow;
import io.headway.fleet.Vehicle;
import io.headway.fleet.VehicleCosts;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A synthetic carrier in the image of the one that Savelsbergh and Sol describe, whose own data was never published.
 *
 * @param scale 1 is a hundred trucks and 250 to 300 requests a day
 */
public record Benelux(long seed, double scale) {
    /** A Thursday, as the paper's first day was. */
    public static final LocalDate FIRST_DAY = LocalDate.of(2027, 3, 4);

    public static final int PAPER_DAYS = 14;

    public static final FleetSettings SETTINGS = Json.read("""
            {"timeZone": "Europe/Amsterdam", "clock": "manual", "execution": "assumed",
             "planning": {"timetable": "0 0,6-18 * * MON-FRI"},
             "workRules": {"lunch": {"earliestStart": "11:00", "latestStart": "13:15", "duration": "PT45M"},
                           "night": {"latestStart": "21:00", "duration": "PT9H", "earliestEnd": "06:00"},
                           "daysOff": ["SATURDAY", "SUNDAY"]}}
            """, FleetSettings.class);

    static final String PALLETS = "pallets";
    static final String TAIL_LIFT = "tailLift";
    static final String COOLING = "cooling";

    private static final int[] CAPACITIES = {14, 16, 24, 26, 26};
    private static final int UNMEASURED_DAYS_AT_EACH_END = 2;
    private static final double SHARE_KEPT_FOR_TOMORROW = 0.9;
    private static final List<String> BEDS = List.of(
            "Utrecht",
            "Rotterdam",
            "Eindhoven",
            "Zwolle",
            "Groningen",
            "Antwerpen",
            "Gent",
            "Namur",
            "Maastricht",
            "Luxembourg");

    /** So many working days. Given five or more, the first two and the last two are not measured. */
    public Scenario scenario(int days) {
        List<LocalDate> dates =
                Stream.iterate(FIRST_DAY, Benelux::nextWorkingDay).limit(days).toList();
        int margin = days > 2 * UNMEASURED_DAYS_AT_EACH_END ? UNMEASURED_DAYS_AT_EACH_END : 0;
        TimeWindow measured = margin == 0
                ? null
                : new TimeWindow(
                        at(dates.get(margin), 0),
                        at(dates.get(days - margin - 1).plusDays(1), 0));
        List<Vehicle> vehicles = vehicles();
        Set<String> hired = vehicles.stream()
                .filter(vehicle -> vehicle.hiring() == Vehicle.Hiring.DAILY)
                .map(Vehicle::id)
                .collect(Collectors.toSet());
        long pallets = vehicles.stream()
                .mapToLong(v -> v.capacity().get(PALLETS).longValue())
                .sum();
        Amounts tomorrow = Amounts.of(PALLETS, Math.round(SHARE_KEPT_FOR_TOMORROW * pallets));
        return new Scenario(
                SETTINGS,
                at(FIRST_DAY, 0),
                depots(),
                vehicles,
                dates.stream().flatMap(date -> callsFor(date).stream()).toList(),
                List.of(),
                new ReplaySettings(measured, hired, LocalTime.of(15, 0), tomorrow));
    }

    /** The requests to be picked up on a working day. They depend on the seed and the date alone. */
    public List<Call> callsFor(LocalDate day) {
        Random random = Seeds.random(seed, day.toEpochDay());
        return new BeneluxOrders(day, random).draw((int) Math.ceil(scale * (250 + random.nextInt(51))));
    }

    private static List<Depot> depots() {
        return BEDS.stream()
                .map(name -> new Depot(
                        name.toLowerCase(Locale.ROOT), Towns.named(name).centre(), true, null))
                .toList();
    }

    private List<Vehicle> vehicles() {
        Random random = Seeds.random(seed, 0);
        int count = (int) Math.ceil(100 * scale);
        String name = count < 1000 ? "truck-%03d" : "truck-%05d";
        List<Vehicle> vehicles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int pallets = CAPACITIES[(i + 3) % CAPACITIES.length];
            boolean daily = i >= (count + 1) / 2;
            double perKm = pallets < 20 ? 0.95 : 1.15;
            vehicles.add(Vehicle.of(String.format(Locale.ROOT, name, i + 1))
                    .home(Towns.any(random).centre())
                    .capacity(Amounts.of(PALLETS, pallets))
                    .features(i % 3 == 0 ? Set.of(TAIL_LIFT) : i % 6 == 1 ? Set.of(COOLING) : Set.of())
                    .costs(new VehicleCosts(daily ? 150 : 0, perKm, 300, 40, 0))
                    .hiring(daily ? Vehicle.Hiring.DAILY : Vehicle.Hiring.PERMANENT)
                    .build());
        }
        return vehicles;
    }

    public static LocalDate nextWorkingDay(LocalDate day) {
        return workingDay(day, 1);
    }

    static LocalDate workingDay(LocalDate from, int step) {
        LocalDate day = from.plusDays(step);
        return SETTINGS.workRules().worksOn(day) ? day : workingDay(day, step);
    }

    public static Instant at(LocalDate day, int hour) {
        return day.atTime(hour, 0).atZone(SETTINGS.timeZone()).toInstant();
    }
}
