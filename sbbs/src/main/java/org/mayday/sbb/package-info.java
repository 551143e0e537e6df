/** What the SBBs of all roles share: their life cycle, their adaptors, and the turning of events into a call's steps. */
package org.mayday.sbb;
