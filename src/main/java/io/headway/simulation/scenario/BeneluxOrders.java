package io.headway.simulation.scenario;

import static io.headway.simulation.scenario.Benelux.at;

import io.headway.fleet.Amounts;
import io.headway.request.Request;
import io.headway.request.Task;
import io.headway.simulation.scenario.Towns.Town;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws one day's requests for {@link Benelux}. */
final class BeneluxOrders {
    /** They average 1.8, which makes some 500 shipments of 275 requests. */
    private static final int[] DELIVERY_COUNTS = {1, 1, 1, 1, 1, 2, 2, 2, 3, 4};

    private static final double SHARE_KNOWN_AT_DAWN = 0.6;
    /** With the sizes of loads, set so that trucks drive a third more than their guarantee, as the paper's did. */
    private static final double LONG_HAUL_KM = 45;

    private static final double NEXT_DROP_KM = 15;
    private static final int CLOSING_HOUR = 18;

    private final LocalDate day;
    private final Random random;

    BeneluxOrders(LocalDate day, Random random) {
        this.day = day;
        this.random = random;
    }

    List<Call> draw(int count) {
        String prefix = DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT).format(day);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> call(String.format(Locale.ROOT, "%s-%03d", prefix, number)))
                .toList();
    }

    private Call call(String id) {
        boolean early = random.nextDouble() < SHARE_KNOWN_AT_DAWN;
        int opens = early ? between(7, 13) : between(9, 15);
        int closes = Math.min(CLOSING_HOUR, opens + between(3, 5));
        Instant calledIn = early
                ? at(Benelux.workingDay(day, -1), 9).plus(Duration.ofMinutes(between(0, 9 * 60)))
                : at(day, opens).minus(Duration.ofMinutes(between(60, 170)));
        Town origin = Towns.any(random);
        int pallets = random.nextInt(10) == 0 ? between(17, 26) : between(4, 10);
        double special = random.nextDouble();
        Request request = Request.of(id)
                .requires(
                        special < 0.10
                                ? Set.of(Benelux.TAIL_LIFT)
                                : special < 0.14 ? Set.of(Benelux.COOLING) : Set.of())
                .pickup(task(origin, pallets).withWindow(at(day, opens), at(day, closes)))
                .deliveries(deliveries(origin, pallets, opens))
                .build();
        return new Call(request, calledIn);
    }

    private List<Task> deliveries(Town origin, int pallets, int pickupOpens) {
        int count = DELIVERY_COUNTS[random.nextInt(DELIVERY_COUNTS.length)];
        List<Town> towns = new ArrayList<>(List.of(Towns.around(origin, LONG_HAUL_KM, random)));
        while (towns.size() < count) {
            towns.add(Towns.around(towns.get(towns.size() - 1), NEXT_DROP_KM, random));
        }
        // A generous guess of the time needed, so that a window never makes a request impossible by itself.
        double hours = origin.centre().metresTo(towns.get(0).centre()) / 45_000 + count;
        boolean sameDay = pickupOpens + 2 + hours <= CLOSING_HOUR && random.nextDouble() < 0.75;
        LocalDate tomorrow = Benelux.nextWorkingDay(day);
        Instant from = sameDay ? at(day, pickupOpens) : at(tomorrow, between(7, 8));
        Instant until = sameDay ? at(day, CLOSING_HOUR) : at(tomorrow, Math.min(CLOSING_HOUR, between(11, 16) + count));
        List<Task> deliveries = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int share = pallets / count + (i < pallets % count ? 1 : 0);
            deliveries.add(
                    task(towns.get(i), share).withWindow(from, until).withLoad(Amounts.of(Benelux.PALLETS, share)));
        }
        return deliveries;
    }

    private Task task(Town town, int pallets) {
        return Task.at(town.site(random)).withServiceTime(Duration.ofMinutes(10L + pallets));
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
