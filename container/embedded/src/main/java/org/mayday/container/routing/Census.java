package org.mayday.container.routing;

/** What is alive in the container. Service and profile table activities count too. */
public record Census(int activities, int entities, int timers) {}
