/** What the S-CSCF stores of its users: bindings, challenges, GRUUs and the watchers of their registrations. */
package org.mayday.sbb.scscf.registrar;
