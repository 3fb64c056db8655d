package io.headway.api.web;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** The fleets that a caller may reach. */
public record FleetScope(@JsonValue Set<String> ids) {
    /** Stands for every fleet, also those made later. */
    public static final String EVERY = "*";

    public static final FleetScope ALL = new FleetScope(Set.of(EVERY));
    public static final FleetScope NONE = new FleetScope(Set.of());

    public FleetScope {
        ids = Collections.unmodifiableSet(new TreeSet<>(ids));
    }

    /** That of the caller behind a request. */
    public static FleetScope of(HttpServletRequest request) {
        return request.getAttribute(FleetScope.class.getName()) instanceof FleetScope scope ? scope : NONE;
    }

    public void grantTo(HttpServletRequest request) {
        request.setAttribute(FleetScope.class.getName(), this);
    }

    public boolean covers(String fleet) {
        return ids.contains(EVERY) || ids.contains(fleet);
    }

    public boolean includes(FleetScope other) {
        return other.ids.stream().allMatch(this::covers);
    }
}
