FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY db db
COPY src/main src/main
RUN mvn --batch-mode -Pquick -Dmaven.test.skip package

FROM eclipse-temurin:25-jre-noble
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -r /var/lib/apt/lists/* \
    && useradd --system --create-home --uid 10001 headway \
    && install --directory --owner headway /data
COPY --from=build /source/target/headway.jar /opt/headway.jar
USER 10001
WORKDIR /home/headway
# On this address the service starts only once it has a key: see docs/operations.md.
ENV SERVER_ADDRESS=0.0.0.0 HEADWAY_DATADIR=/data LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/actuator/health/readiness"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/headway.jar"]
CMD ["serve"]
