#!/bin/sh
# Runs the installed Maven if it is 3.8 or newer. Otherwise fetches the version in .mvn/maven-version
# from the Maven repository that MVNW_REPOURL names.
set -eu

if installed=$(command -v mvn); then
  case $("$installed" --batch-mode --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p') in
    [12].* | 3.[0-7].*) ;;
    *) exec "$installed" "$@" ;;
  esac
fi

version=$(cat "$(dirname "$0")/.mvn/maven-version")
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper"
maven="$cache/apache-maven-$version"

if [ ! -x "$maven/bin/mvn" ]; then
  if [ -z "${MVNW_REPOURL:-}" ]; then
    echo "Headway builds with Maven 3.8 or newer. Install it (apt install maven, brew install maven)," >&2
    echo "or set MVNW_REPOURL to a Maven repository, and Maven $version is fetched from there." >&2
    exit 1
  fi
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/download.XXXXXX")
  curl --fail --silent --show-error --location --output "$scratch/maven.tar.gz" \
    "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz"
  tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
  mv "$scratch/apache-maven-$version" "$maven"
  rm -r "$scratch"
fi
exec "$maven/bin/mvn" "$@"
