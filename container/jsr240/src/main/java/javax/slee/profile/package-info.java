/** JSR 240, as far as Mayday uses it: profiles and their events. */
package javax.slee.profile;
