package io.headway.engine.search.ruin;

import java.util.function.DoubleSupplier;

/**
 * The search's timetable, shared by its threads. A round makes room and then anneals from hot to cold. Each is several
 * times as long as the one before, so that a good plan is there early, and the last is stretched to the deadline.
 */
final class Rounds {
    private static final double FIRST_TRIALS_PER_STOP = 30;
    private static final double MOST_TRIALS_PER_STOP = 4000;
    /** With no vehicle to spare a plan freezes early into one of many shapes, so more rounds beat longer ones. */
    private static final double MOST_ON_A_TIGHT_FLEET = 400;

    private static final double GROWTH = 6;
    /** A round is the last one unless there is time for one so many times as long after it. */
    private static final double LAST_OVER_NEXT = 8;

    private static final double ROOM_SHARE = 0.4;

    /** A first plan may have many vehicles too many, and in a short run nothing gains as much as dropping them. */
    private static final double FIRST_ROOM_SHARE = 0.9;

    /** What the search is to do now. {@code cooling} runs from 0 to 1 while it anneals. */
    record Stage(int round, boolean makesRoom, double cooling, double trialsPerStop) {}

    private final DoubleSupplier progress;
    private final int stops;
    private final double most;
    private int round;
    private double trialsPerStop = FIRST_TRIALS_PER_STOP;
    private boolean last;
    private long trials;
    private double began;
    private boolean madeRoom;
    private double spentAtLastRoom;
    private double annealingFrom = Double.NaN;

    /**
     * @param progress how much of the run's budget is spent, from 0 to 1
     * @param freezesEarly whether the fleet is tight, and the plan annealed as a whole
     */
    Rounds(DoubleSupplier progress, int stops, boolean freezesEarly) {
        most = freezesEarly ? MOST_ON_A_TIGHT_FLEET : MOST_TRIALS_PER_STOP;
        this.progress = progress;
        this.stops = Math.max(1, stops);
    }

    /** @param roomWorthMaking false ends this round's attempts to make room */
    synchronized Stage stage(long trialsDone, boolean roomWorthMaking) {
        trials += trialsDone;
        double now = progress.getAsDouble();
        double byBudget = (now - began) / Math.max(1e-9, 1 - began);
        double spent = last ? byBudget : Math.max(byBudget, trials / (trialsPerStop * stops));
        if (spent >= 1 && now < 1) {
            beginRound(now);
            return new Stage(round, true, 0, trialsPerStop);
        }
        double roomShare =
                round == 0 ? Math.max(ROOM_SHARE, Math.min(FIRST_ROOM_SHARE, 2 * spentAtLastRoom)) : ROOM_SHARE;
        spentAtLastRoom = madeRoom ? spent : spentAtLastRoom;
        madeRoom = false;
        if (Double.isNaN(annealingFrom) && (spent >= roomShare || !roomWorthMaking)) {
            annealingFrom = Math.min(spent, roomShare);
        }
        boolean makesRoom = Double.isNaN(annealingFrom);
        double cooling = makesRoom ? 0 : Math.min(1, (spent - annealingFrom) / (1 - annealingFrom));
        return new Stage(round, makesRoom, cooling, trialsPerStop);
    }

    synchronized void onRoomMade() {
        madeRoom = true;
    }

    private void beginRound(double now) {
        double affordable = trialsPerStop * (1 - now) / Math.max(1e-9, now - began);
        trialsPerStop = Math.min(most, GROWTH * trialsPerStop);
        double following = Math.min(most, LAST_OVER_NEXT * trialsPerStop);
        last = affordable < trialsPerStop + following;
        trialsPerStop = last ? affordable : trialsPerStop;
        round++;
        trials = 0;
        began = now;
        annealingFrom = Double.NaN;
    }
}
