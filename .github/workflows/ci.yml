name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      # The tests also run the bundle on Node 24, the Action's runtime.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: echo "NODE_24=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v7
        with:
          node-version-file: .nvmrc
          cache: npm
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Install Maven from Maven Central
        env:
          MAVEN_VERSION: 3.10.3
        working-directory: ${{ runner.temp }}
        run: |
          mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
            -Dartifact="org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin"
          tar -xzf "apache-maven-$MAVEN_VERSION-bin.tar.gz"
          echo "$PWD/apache-maven-$MAVEN_VERSION/bin" >> "$GITHUB_PATH"
      - run: bash .ci/run

  example:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - id: check
        uses: ./
        with:
          path: fixtures/example
          scope: all
          fail-on: warning
          upload: false
      - name: Every expression is verified
        env:
          EXPRESSIONS: ${{ steps.check.outputs.expressions }}
          VERIFIED: ${{ steps.check.outputs.verified }}
        run: test "$EXPRESSIONS" -gt 0 && test "$VERIFIED" -eq "$EXPRESSIONS"
