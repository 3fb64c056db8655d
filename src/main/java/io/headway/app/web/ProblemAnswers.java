package io.headway.app.web;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers with a problem document both when a controller throws and when the container reports an error. */
@Hidden
@RestController
@RestControllerAdvice
class ProblemAnswers implements ErrorController {

    @ExceptionHandler
    void thrown(Exception failure, HttpServletResponse response) throws IOException {
        if (!DisconnectedClientHelper.isClientDisconnectedException(failure) || !response.isCommitted()) {
            Problems.send(failure, response);
        }
    }

    @RequestMapping("/error")
    void reported(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        Problems.send(
                request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure && status == 500
                        ? failure
                        : Problems.ofStatus(status, "The server cannot take this request."),
                response);
    }
}
