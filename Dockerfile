# Any image with Go 1.26 and CA roots in Debian's place will do.
ARG BUILDER=docker.io/library/golang:1.26

FROM ${BUILDER} AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION
ARG REVISION
RUN CGO_ENABLED=0 go build -trimpath -o /root-fs/bidgate -ldflags "-s -w \
      -X github.com/bidgate/bidgate/internal/version.version=${VERSION} \
      -X github.com/bidgate/bidgate/internal/version.revision=${REVISION}" . \
 && install -D -m 644 /etc/ssl/certs/ca-certificates.crt /root-fs/etc/ssl/certs/ca-certificates.crt \
 && install -d /root-fs/etc/config \
 && install -d -m 1777 /root-fs/tmp

FROM scratch
COPY --from=build /root-fs/ /
USER 65532:65532
# Mount pbs.yaml here. Relative paths in it start here too.
WORKDIR /etc/config
EXPOSE 8000
ENTRYPOINT ["/bidgate"]
