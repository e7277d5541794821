// swift-tools-version: 6.0
// Made by tools/generate from openapi/. Do not edit.

import PackageDescription

let surfaces = ["ClaudiatorAPI", "LoomAPI", "LoopAPI", "SophonAPI", "StatusAPI", "SystemAPI"]

let package = Package(
  name: "Pilothouse",
  platforms: [.iOS(.v15), .macOS(.v12), .watchOS(.v8)],
  products: surfaces.map { .library(name: $0, targets: [$0]) },
  targets: [.target(name: "PilothouseCore", path: "generated/swift/Sources/PilothouseCore")]
    + surfaces.map { .target(name: $0, dependencies: ["PilothouseCore"], path: "generated/swift/Sources/\($0)") }
)
