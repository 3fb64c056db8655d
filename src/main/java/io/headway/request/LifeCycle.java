package io.headway.request;

import io.headway.api.FieldError;
import io.headway.api.Json;
import io.headway.api.Refusal;
import java.util.List;

/** What may still be done to a request in each status. */
final class LifeCycle {
    private LifeCycle() {}

    static void checkChange(StoredRequest stored, Request changed) {
        if (stored.status().closed()) {
            throw refusal(stored, "can no longer change", "Send the new work under a new id.");
        }
        if (stored.status() == RequestStatus.ON_BOARD && !differsOnlyInDeliveries(stored.request(), changed)) {
            throw refusal(stored, "only its deliveries can change", "Leave the other fields as they are.");
        }
    }

    static void checkCancellation(StoredRequest stored) {
        if (stored.status() == RequestStatus.ON_BOARD) {
            throw refusal(stored, "cannot be cancelled", "Change its deliveries to where the goods should go.");
        }
        if (stored.status().closed()) {
            throw refusal(stored, "cannot be cancelled", "Nothing is left to do for it.");
        }
    }

    private static boolean differsOnlyInDeliveries(Request before, Request after) {
        return before.toBuilder().deliveries(after.deliveries()).build().equals(after);
    }

    private static Refusal refusal(StoredRequest stored, String consequence, String mend) {
        String message = "is " + Json.mapper().convertValue(stored.status(), String.class) + " and " + consequence;
        return Refusal.conflict(
                "Request '" + stored.id() + "' " + message + ". " + mend,
                List.of(new FieldError("id", stored.id(), message, mend)));
    }
}
