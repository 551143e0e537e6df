/** Whom the S-CSCF tells of a changed registration: watchers, application servers and the HSS. */
package org.mayday.sbb.scscf.notification;
