package io.headway.engine;

import io.headway.engine.model.Load;
import io.headway.engine.model.Matrix;
import io.headway.engine.model.Policy;
import io.headway.engine.model.Problem;
import io.headway.engine.model.Request;
import io.headway.engine.model.Start;
import io.headway.engine.model.Stop;
import io.headway.engine.model.Travel;
import io.headway.engine.model.Vehicle;
import io.headway.engine.model.Window;
import io.headway.engine.model.WorkCalendar;
import io.headway.engine.model.WorkCalendar.Break;
import java.util.List;

/** A world for worked examples: place n is n km along one road, a kilometre takes a minute, and home is place 0. */
public final class Line {
    public static final int DAY = 1440;
    public static final Break LUNCH = Break.lunch(new Window(at(11, 0), at(13, 15)), 45);
    public static final Break NIGHT = Break.rest(WorkCalendar.Kind.NIGHT, at(21, 0), 540, DAY + at(6, 0));

    private static final Matrix KM = Matrix.of(401, (a, b) -> Math.abs(a - b));
    public static final Travel ROAD = Travel.of(KM, KM);

    private Line() {}

    public static int at(int hour, int minute) {
        return 60 * hour + minute;
    }

    /** Free from 06:00, with room for 10. */
    public static Vehicle.Builder truck(int number) {
        return Vehicle.of(number, 0, ROAD).start(Start.fresh(0, at(6, 0))).capacity(Load.of(10));
    }

    public static WorkCalendar calendar(List<Integer> beds, Break... breaks) {
        return new WorkCalendar(List.of(DAY, 2 * DAY, 3 * DAY, 4 * DAY), List.of(breaks), beds);
    }

    /** Ten minutes of service. */
    public static Stop stop(int place, int open, int close, int loadChange) {
        return Stop.of(place, new Window(open, close), 10, Load.of(loadChange));
    }

    public static Stop stop(int place, int loadChange) {
        return stop(place, 0, Window.END_OF_TIME, loadChange);
    }

    /** Five units from one place to another, at any time. */
    public static Request.Builder haul(int from, int to) {
        return Request.of(stop(from, 5), stop(to, -5));
    }

    public static Problem problem(Vehicle.Builder truck, Request.Builder... requests) {
        return problem(List.of(truck.build()), Policy.NONE, requests);
    }

    public static Problem problem(List<Vehicle> trucks, Policy policy, Request.Builder... requests) {
        return new Problem(
                trucks, List.of(requests).stream().map(Request.Builder::build).toList(), policy);
    }
}
