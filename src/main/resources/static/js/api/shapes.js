// The documents of the REST API, as far as the board reads them. Instants and durations are ISO 8601 text.

/** @import { Place } from "../text/towns.js" */

/** @typedef {{ name: string, role: "admin" | "planner" | "viewer" | "driver", fleets: string[], vehicle?: string }} Me */
/** @typedef {{ tileUrl?: string, tileAttribution?: string }} BoardSettings */
/** @typedef {Record<string, number>} Amounts */
/** @typedef {{ from?: string, until?: string }} TimeWindow */

/**
 * @typedef {object} Fleet
 * @property {string} timeZone
 * @property {"real" | "manual"} clock
 * @property {"reported" | "assumed"} execution
 * @property {{ source: string }} travel
 * @property {{ timeLimit: string, headLength: string, timetable: string }} planning
 */

/** @typedef {{ id: string, location: Place, sleeping: boolean, maxRoutes?: number }} Depot */

/**
 * @typedef {object} Vehicle
 * @property {string} id
 * @property {string} [depot]
 * @property {Place} [home]
 * @property {string[]} [depots]
 * @property {Amounts} capacity
 * @property {string[]} features
 * @property {string} hiring
 * @property {{ perKm: number, minKmPerDay: number }} costs
 */

/** @typedef {{ location: Place, windows?: TimeWindow[], preferred?: TimeWindow, load?: Amounts }} Task */

/**
 * @typedef {object} Request
 * @property {string} id
 * @property {string} status
 * @property {string[]} requires
 * @property {number} priority
 * @property {string} [pinnedTo]
 * @property {Task} [pickup]
 * @property {Task[]} deliveries
 */

/**
 * @typedef {object} Stop
 * @property {string} id
 * @property {"pickup" | "delivery" | "lunch" | "night" | "break" | "return"} kind
 * @property {string} [request]
 * @property {number} [delivery]
 * @property {Place} location
 * @property {string} leaveAt
 * @property {string} arrival
 * @property {string} start
 * @property {string} end
 * @property {number} km
 * @property {Amounts} load
 * @property {"planned" | "departed" | "arrived" | "completed" | "failed" | "presumed"} [progress]
 * @property {string} [lateBy]
 * @property {boolean} [overdue]
 * @property {boolean} [atRisk]
 * @property {string} [risk]
 * @property {TimeWindow[]} [windows]
 */

/**
 * @typedef {object} Route
 * @property {string} vehicle
 * @property {string} state
 * @property {Amounts} capacity
 * @property {string[]} onBoard
 * @property {boolean} locked
 * @property {{ location: Place, at: string }} [position]
 * @property {Stop[]} done
 * @property {Stop[]} head
 * @property {Stop[]} tail
 */

/** @typedef {{ km: number, served: number, late: number, vehicles: number, unassigned: number }} Totals */
/** @typedef {{ reason: string, detail: string, mend?: string }} Reason */
/** @typedef {{ rule: string, vehicle?: string, stop?: string, message: string, unavoidable: boolean }} Violation */

/**
 * @typedef {object} PlanSummary
 * @property {string} id
 * @property {"proposed" | "accepted" | "rejected" | "superseded"} status
 * @property {string} asOf
 * @property {string} source
 * @property {number} objective
 * @property {number} [lowerBound]
 * @property {number} [gap]
 * @property {boolean} [optimal]
 * @property {Totals} totals
 */

/**
 * @typedef {object} PlanBody
 * @property {{ total: number, vehicles: { vehicle: string, total: number }[] }} cost
 * @property {{ vehicle: string, head: Stop[], tail: Stop[] }[]} routes
 * @property {(Reason & { request: string })[]} unassigned
 * @property {string[]} deferred
 * @property {string[]} hire
 * @property {string[]} release
 * @property {string[]} warnings
 * @property {Violation[]} violations
 * @property {{ pins: Record<string, string>, unpins: string[], locks: Record<string, boolean> }} directives
 * @property {{ requests: Amounts, vehicles: Amounts }} [estimates]
 */
/** @typedef {PlanSummary & PlanBody} Plan */

/** @typedef {Totals & { cost: number, objective: number }} Figures */

/**
 * @typedef {object} Comparison
 * @property {Figures} before
 * @property {Figures} after
 * @property {Figures} change
 * @property {{ request: string, from?: string, to?: string }[]} moves
 * @property {string[]} reordered
 * @property {{ vehicle: string, stops: Stop[] }[]} promised
 */

/** @typedef {{ plan: Plan, comparison: Comparison }} Proposal */
/** @typedef {{ type: string, request?: string, vehicle?: string, stop?: string, positions?: number[] }} Edit */

/**
 * @typedef {object} Quote
 * @property {{ vehicle: string, addedCost: number, addedKm: number, stops: Stop[] }[]} offers
 * @property {Reason} [refusal]
 * @property {(TimeWindow & { stop: string })[]} [nearest]
 */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {"queued" | "running" | "succeeded" | "failed" | "cancelled"} status
 * @property {number} number
 * @property {string} trigger
 * @property {string} [requestedBy]
 * @property {boolean} stopped
 * @property {string} timeLimit
 * @property {string} createdAt
 * @property {string} [startedAt]
 * @property {string} [endedAt]
 * @property {string} [plan]
 * @property {number} [objective]
 * @property {number} [lowerBound]
 * @property {string} [note]
 * @property {string} [failure]
 */

/** @typedef {{ elapsed: string, objective: number, lowerBound?: number, routes: number, unassigned: number }} Progress */
/** @typedef {{ id?: string, type: string, stop?: string, until?: string, reopen?: boolean }} DriverEvent */
/** @typedef {{ type: string, fleetTime: string, actor: string, detail?: Record<string, unknown> }} Change */

/** @typedef {{ sheet?: string, row?: number, column?: string, value?: string, message: string, option?: string, choices?: string[] }} ImportFault */

/**
 * @typedef {object} ImportReport
 * @property {Depot[]} [depots]
 * @property {Vehicle[]} [vehicles]
 * @property {Request[]} [requests]
 * @property {Record<string, { created: number, updated: number, unchanged: number }>} counts
 * @property {ImportFault[]} faults
 * @property {ImportFault[]} warnings
 */

/**
 * @template T
 * @typedef {{ items: T[], next?: string | null }} Page
 */

export {};
