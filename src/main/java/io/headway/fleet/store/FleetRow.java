package io.headway.fleet.store;

import static java.util.Objects.requireNonNullElse;

import io.headway.api.Json;
import io.headway.fleet.Fleet;
import io.headway.fleet.FleetSettings;
import io.headway.fleet.FleetSettings.ClockMode;
import io.headway.fleet.FleetSettings.ExecutionMode;
import io.headway.fleet.PlanningSettings;
import io.headway.fleet.PlanningSettings.Triggers;
import io.headway.fleet.WorkRules;
import io.headway.travel.TravelSettings;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A row of {@code fleet}. */
@Entity
@Table(name = "fleet")
public class FleetRow {
    @Id
    private String id;

    @Column(insertable = false, updatable = false)
    private long revision;

    private String timeZone;

    @Enumerated(EnumType.STRING)
    private ClockMode clock;

    private @Nullable Instant manualTime;
    private boolean manualTimeSet;

    @Enumerated(EnumType.STRING)
    private ExecutionMode execution;

    @JdbcTypeCode(SqlTypes.JSON)
    private String travel;

    @JdbcTypeCode(SqlTypes.JSON)
    private String workRules;

    @JdbcTypeCode(SqlTypes.INTERVAL_SECOND)
    private Duration horizon;

    @JdbcTypeCode(SqlTypes.INTERVAL_SECOND)
    private Duration headLength;

    @JdbcTypeCode(SqlTypes.INTERVAL_SECOND)
    private Duration timeLimit;

    @JdbcTypeCode(SqlTypes.INTERVAL_SECOND)
    private Duration waitBeforeReturn;

    private double depotLegDiscount;
    private double guaranteeWeight;
    private double changePenalty;
    private String timetable;
    private @Nullable Integer triggerNewRequests;
    private boolean triggerBreakdown;
    private boolean triggerLateStop;
    private boolean autoAccept;
    private double autoAcceptMinGain;
    private boolean continuous;
    private boolean diversion;

    protected FleetRow() {}

    public FleetRow(String id, FleetSettings settings, Instant realTime) {
        this.id = id;
        assign(settings, realTime);
    }

    public void replace(FleetSettings settings, Instant realTime) {
        assign(settings, realTime);
    }

    public void setClock(Instant now) {
        manualTime = now;
        manualTimeSet = true;
    }

    /** The time that its manual clock was last set to. */
    public Optional<Instant> lastSetting() {
        return Optional.ofNullable(manualTimeSet ? manualTime : null);
    }

    public Fleet toFleet(Instant realTime) {
        PlanningSettings planning = new PlanningSettings(
                horizon,
                headLength,
                timeLimit,
                waitBeforeReturn,
                depotLegDiscount,
                guaranteeWeight,
                changePenalty,
                timetable,
                new Triggers(triggerNewRequests, triggerBreakdown, triggerLateStop),
                autoAccept,
                autoAcceptMinGain,
                continuous,
                diversion);
        FleetSettings settings = new FleetSettings(
                ZoneId.of(timeZone),
                clock,
                execution,
                Json.read(travel, TravelSettings.class),
                planning,
                Json.read(workRules, WorkRules.class));
        return new Fleet(id, settings, requireNonNullElse(manualTime, realTime), revision);
    }

    private void assign(FleetSettings settings, Instant realTime) {
        if (clock != settings.clock()) {
            manualTime = settings.clock() == ClockMode.MANUAL ? realTime : null;
            manualTimeSet = false;
        }
        timeZone = settings.timeZone().getId();
        clock = settings.clock();
        execution = settings.execution();
        travel = Json.write(settings.travel());
        workRules = Json.write(settings.workRules());
        PlanningSettings planning = settings.planning();
        horizon = planning.horizon();
        headLength = planning.headLength();
        timeLimit = planning.timeLimit();
        waitBeforeReturn = planning.waitBeforeReturn();
        depotLegDiscount = planning.depotLegDiscount();
        guaranteeWeight = planning.guaranteeWeight();
        changePenalty = planning.changePenalty();
        timetable = planning.timetable();
        triggerNewRequests = planning.triggers().newRequests();
        triggerBreakdown = planning.triggers().breakdown();
        triggerLateStop = planning.triggers().lateStop();
        autoAccept = planning.autoAccept();
        autoAcceptMinGain = planning.autoAcceptMinGain();
        continuous = planning.continuous();
        diversion = planning.diversion();
    }
}
