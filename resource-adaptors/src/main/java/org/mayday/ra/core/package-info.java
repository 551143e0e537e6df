/** What the adaptors for a packet core's HTTP interfaces have in common. */
package org.mayday.ra.core;
