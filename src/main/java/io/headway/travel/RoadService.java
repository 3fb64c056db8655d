package io.headway.travel;

import java.time.ZoneId;
import org.springframework.stereotype.Service;

/** Gives each fleet the roads that its settings ask for. */
@Service
public class RoadService {
    public Roads of(String fleetId, TravelSettings settings, ZoneId zone) {
        return Roads.offline(settings, zone);
    }
}
