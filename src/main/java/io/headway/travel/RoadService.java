package io.headway.travel;

import java.time.ZoneId;
import java.util.List;
import org.springframework.stereotype.Service;

/** Gives each fleet the roads that its settings ask for. */
@Service
public class RoadService {
    private final List<LegSource.Provider> providers;

    RoadService(List<LegSource.Provider> providers) {
        this.providers = providers;
    }

    public Roads of(String fleetId, TravelSettings settings, ZoneId zone) {
        return providers.stream()
                .filter(provider -> provider.source() == settings.source())
                .findAny()
                .map(provider -> Roads.of(settings, zone, provider.of(fleetId)))
                .orElseGet(() -> Roads.offline(settings, zone));
    }
}
