package io.headway.exchange.vroom;

import static org.assertj.core.api.Assertions.assertThat;

import io.headway.testing.Api;
import io.headway.testing.ServiceTest;
import org.junit.jupiter.api.Test;

class VroomApiTest extends ServiceTest {
    private static final String PROBLEM = Api.json("""
            {'vehicles': [{'id': 1, 'start_index': 0, 'end_index': 0}], 'jobs': [{'id': 1, 'location_index': 1}],
             'matrix': [[0, 50], [70, 0]]}""");

    @Test
    void answersLikeVroomExpress() {
        assertThat(api.post("/vroom", PROBLEM).expect(200).at("/summary/cost").asInt())
                .isEqualTo(120);
        assertThat(api.get("/vroom/health").status()).isEqualTo(200);
    }

    @Test
    void errorsHaveVroomsCodes() {
        String coordinates = Api.json(
                "{'vehicles': [{'id': 1, 'start': [5, 52], 'profile': 'boat'}], 'jobs': [{'id': 1, 'location': [5, 51]}]}");
        String tooMany = "{\"vehicles\": [{}], \"jobs\": [" + "{},".repeat(InputReader.MOST_TASKS) + "{}]}";

        assertThat(api.post("/vroom/", "{").expect(400).get("code").asInt()).isEqualTo(2);
        assertThat(api.post("/vroom").expect(400).get("code").asInt()).isEqualTo(2);
        assertThat(api.post("/vroom", coordinates).expect(500).get("code").asInt())
                .isEqualTo(3);
        assertThat(api.post("/vroom", tooMany).expect(413).get("code").asInt()).isEqualTo(4);
    }
}
