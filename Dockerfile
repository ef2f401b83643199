# The image for the Termination Competition; see docs/competition.md.
FROM rust:1-slim-bookworm AS build
WORKDIR /src
COPY . .
RUN cargo build --release --locked -p termicert -p termicert-checker

FROM debian:bookworm-slim
COPY --from=build /src/target/release/termicert /src/target/release/termicert-check /src/solver /usr/local/bin/
CMD ["solver", "--name"]
