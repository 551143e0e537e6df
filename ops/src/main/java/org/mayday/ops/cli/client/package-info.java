/** The commands that talk to a running node through its admin API. */
package org.mayday.ops.cli.client;
