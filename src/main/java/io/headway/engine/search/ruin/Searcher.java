package io.headway.engine.search.ruin;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.search.Budget;
import io.headway.engine.search.Incumbent;
import io.headway.engine.search.draft.Draft;
import io.headway.engine.search.ruin.Districts.District;
import io.headway.engine.search.ruin.Rounds.Stage;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thread's share of a {@link Search}. */
public final class Searcher {
    private static final int TRIALS_A_STEP = 64;
    private static final int DISTRICT_TRIALS_PER_STOP = 6;

    /** From this point of the cooling on, a thread gives up its own plan for a better one from elsewhere. */
    private static final double FOLLOW_FROM = 0.7;

    /** Routes of hotter plans would only crowd the pool. */
    private static final double POOL_FROM = 0.2;

    private final Search search;
    private final Incumbent incumbent;
    private final Problem problem;
    private final Workbench bench;
    private final Draft draft;
    private final Annealer annealer;
    private final FleetReduction reduction;
    private @Nullable Solution reducing;
    private @Nullable Solution seen;
    private int annealingRound = -1;
    private boolean inDistricts;
    private boolean roomWorthMaking = true;
    private int trials;

    Searcher(Search search, SplittableRandom random) {
        this.search = search;
        incumbent = search.incumbent;
        problem = search.rules.problem();
        bench = Workbench.of(search.rules, search.geography, random);
        draft = bench.draft();
        annealer = new Annealer(bench, search.geography);
        reduction = new FleetReduction(Workbench.of(search.rules, search.geography, random));
    }

    /** Does a few milliseconds of work. */
    public void step(Budget budget) {
        Stage stage = search.rounds.stage(trials, roomWorthMaking);
        trials = 0;
        roomWorthMaking = true;
        if (stage.makesRoom()) {
            makeRoom(budget);
        } else {
            if (stage.round() != annealingRound) {
                annealingRound = stage.round();
                inDistricts = search.beginAnnealing(stage.round());
                follow(incumbent.best());
            }
            if (inDistricts) {
                annealDistrict(stage, budget);
            } else {
                annealWhole(stage, budget);
            }
        }
        search.trials.add(trials);
    }

    private void makeRoom(Budget budget) {
        Solution best = incumbent.best();
        if (!hasSameGoal(best)) {
            reducing = setGoal(best) ? best : null;
        }
        roomWorthMaking = reducing != null;
        Draft reduced = reduction.draft();
        for (; reducing != null && trials < TRIALS_A_STEP && !budget.expired(); trials++) {
            if (reduction.hasSucceeded()) {
                // Room that costs more than it saves is not sought again this round.
                roomWorthMaking = reduced.keepsCommitments() && incumbent.offer(reduced.toSolution());
                if (roomWorthMaking) {
                    search.rounds.onRoomMade();
                }
                reducing = null;
            } else if (reduction.trial()) {
                reduced.commit();
            }
        }
    }

    private boolean hasSameGoal(Solution best) {
        return reducing != null
                && reducing.compareService(best) == 0
                && (servable(best).length > 0
                        || (reducing.tours().size() == best.tours().size() && search.mayDropRoute(best)));
    }

    private int[] servable(Solution plan) {
        return plan.unassigned().stream()
                .mapToInt(Integer::intValue)
                .filter(r -> !search.hopeless[r] && problem.tier(r) != Problem.PRICED)
                .toArray();
    }

    private boolean setGoal(Solution best) {
        int[] servable = servable(best);
        if (servable.length > 0) {
            reduction.serveMore(best, servable);
            return true;
        }
        return search.mayDropRoute(best) && reduction.dropRoute(best);
    }

    private void follow(Solution plan) {
        seen = plan;
        draft.load(plan);
        bench.choices().limitTo(IntStream.range(0, problem.vehicles().size()).toArray());
        bench.ruin().focusOnAll();
        begin(plan.unassigned().stream().mapToInt(Integer::intValue).filter(r -> !search.hopeless[r]));
    }

    private void begin(IntStream absent) {
        annealer.begin(absent, search.arcCost(), search.fleetIsTight());
    }

    private void annealWhole(Stage stage, Budget budget) {
        Solution best = incumbent.best();
        if (!best.equals(seen) && (stage.cooling() > FOLLOW_FROM || isOutclassedBy(best))) {
            follow(best);
        }
        double temperature = search.temperature(stage);
        for (; trials < TRIALS_A_STEP && !budget.expired(); trials++) {
            if (annealer.trial(temperature)) {
                keep(stage);
                if (draft.isBetterThan(incumbent.best())) {
                    Solution better = draft.toSolution();
                    seen = incumbent.offer(better) ? better : seen;
                }
            }
        }
        draft.settle();
    }

    /** Whether annealing could not be expected to catch up with a plan. */
    private boolean isOutclassedBy(Solution plan) {
        return (draft.compareService(plan) > 0 && !annealer.isAway())
                || (plan.tours().size() < draft.used.size() && search.fleetIsTight());
    }

    private void annealDistrict(Stage stage, Budget budget) {
        if (stage.cooling() > FOLLOW_FROM || isOutclassedBy(incumbent.best())) {
            search.districts.follow(incumbent);
        }
        District district = search.districts.claim(draft, search.hopeless, bench.random());
        bench.choices()
                .limitTo(
                        district.vehicles().stream().mapToInt(Integer::intValue).toArray());
        bench.ruin()
                .focusOn(district.focus().stream().mapToInt(Integer::intValue).toArray());
        begin(district.requests().stream().mapToInt(Integer::intValue));
        double temperature = search.temperature(stage);
        for (; trials <= DISTRICT_TRIALS_PER_STOP * district.focus().size() && !budget.expired(); trials++) {
            if (annealer.trial(temperature)) {
                keep(stage);
            }
        }
        annealer.comeBack();
        search.districts.release(district, draft, incumbent);
    }

    private void keep(Stage stage) {
        for (int c = 0; c < draft.changed.size() && stage.cooling() >= POOL_FROM; c++) {
            if (draft.used.contains(draft.changed.get(c))) {
                search.pool.accept(draft.route(draft.changed.get(c)));
            }
        }
        draft.commit();
    }
}
