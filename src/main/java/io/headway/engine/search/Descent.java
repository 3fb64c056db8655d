package io.headway.engine.search;

import io.headway.engine.model.Problem;
import io.headway.engine.model.Solution;
import io.headway.engine.route.Evaluator;
import io.headway.engine.route.Inserter;
import io.headway.engine.route.Route;
import io.headway.engine.search.draft.Choices;
import io.headway.engine.search.draft.Draft;

/** The three improvement moves of Savelsbergh and Sol, until none gains: reinsert a request, move it, exchange two. */
public final class Descent {
    private final Evaluator evaluator;
    private final Problem problem;
    private final Inserter inserter;
    private final Draft draft;
    private final Choices choices;

    private Descent(Evaluator evaluator, Solution start) {
        this.evaluator = evaluator;
        problem = evaluator.rules().problem();
        inserter = new Inserter(evaluator);
        draft = new Draft(evaluator);
        choices = new Choices(draft);
        draft.load(start);
    }

    public static Solution improve(Evaluator evaluator, Solution start, Budget budget) {
        Descent descent = new Descent(evaluator, start);
        int requests = descent.problem.requests().size();
        for (boolean gained = true; gained; ) {
            gained = false;
            for (int request = 0; request < requests && !budget.expired(); request++) {
                gained |= descent.move(request);
                for (int other = request + 1; other < requests; other++) {
                    gained |= descent.exchange(request, other);
                }
            }
        }
        return descent.draft.toSolution();
    }

    /** To the cheapest place in its own route or another; a request that is absent goes in if it now fits. */
    private boolean move(int request) {
        double before = draft.objective();
        boolean gainsService = !draft.isServed(request) && problem.tier(request) != Problem.PRICED;
        boolean placed = (!draft.isServed(request) || remove(request))
                && inserter.find(choices.routes(), choices.count(), request, Double.POSITIVE_INFINITY)
                        < Double.POSITIVE_INFINITY;
        if (placed) {
            draft.insert(request, inserter.found());
        }
        return keepIf(placed, gainsService ? Double.MAX_VALUE : before);
    }

    private boolean exchange(int one, int other) {
        int first = draft.vehicleOf(one);
        int second = draft.vehicleOf(other);
        if (first == second
                || !draft.isServed(one)
                || !draft.isServed(other)
                || !evaluator.rules().admits(first, other)
                || !evaluator.rules().admits(second, one)) {
            return false;
        }
        double before = draft.objective();
        return keepIf(remove(one) && remove(other) && insert(other, first) && insert(one, second), before);
    }

    private boolean remove(int request) {
        Route rest = evaluator.without(draft.route(draft.vehicleOf(request)), request);
        if (rest != null) {
            draft.replace(rest.vehicle(), rest);
        }
        return rest != null;
    }

    private boolean insert(int request, int vehicle) {
        Route route = inserter.insert(draft.route(vehicle), request);
        if (route != null) {
            draft.insert(request, route);
        }
        return route != null;
    }

    private boolean keepIf(boolean done, double toBeat) {
        boolean gains = done
                && draft.keepsCommitments()
                && draft.objective() < toBeat - 1e3 * Solution.tolerance(draft.objective());
        if (gains) {
            draft.commit();
        } else {
            draft.undo();
        }
        return gains;
    }
}
