package io.headway.app.board;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Board")
class BoardController {
    private final BoardProperties properties;

    BoardController(BoardProperties properties) {
        this.properties = properties;
    }

    @GetMapping("/api/v1/board")
    @Operation(summary = "Read where the board gets its map")
    BoardProperties getBoardSettings() {
        return properties;
    }
}
