plugins {
    `java-library`
    kotlin("jvm") version "@kotlin@"
    kotlin("plugin.serialization") version "@kotlin@"
}

group = "pilothouse"
version = "@sdk@"

repositories {
    mavenCentral()
}

dependencies {
    api("org.jetbrains.kotlinx:kotlinx-coroutines-core:@coroutines@")
    api("org.jetbrains.kotlinx:kotlinx-serialization-json:@serialization@")
    api("com.squareup.okhttp3:okhttp:@okhttp@")
}

java {
    sourceCompatibility = JavaVersion.VERSION_11
    targetCompatibility = JavaVersion.VERSION_11
}

kotlin.compilerOptions.jvmTarget = org.jetbrains.kotlin.gradle.dsl.JvmTarget.JVM_11
