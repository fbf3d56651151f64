/**
 * The model of the machine that a design's joints make: what turns with what and which way, what carries torque, radial
 * load and thrust from part to part, and what each part weighs and is made of. It uses {@code base}, {@code model} and
 * {@code assembly.joint}.
 *
 * <p>{@code MachineModel} answers the questions, and reads only the joints and parts that each needs.
 *
 * <ul>
 *   <li>A {@code Rotor} is a shaft with its bearings, its hubs ({@code ShaftMount}), its wheels, its masses and its
 *       free keyed ends.
 *   <li>A {@code Transmission} is a mesh, chain or belt with the calculations that load it. A {@code WheelDuty} is what
 *       one of them puts on one wheel.
 *   <li>A {@code KeyedSeat} is a keyway with its hub and key, and a {@code TransmittedTorque} is what passes through
 *       it.
 *   <li>{@code Mechanism} finds every speed and sense of rotation from the placed parts.
 * </ul>
 *
 * <p>A calculation often sizes the parts that it asks about, so it reads each fact through {@code Fields.settled}. That
 * reads the fact directly if it can. If the reading runs into a cycle, it returns a first guess, and the design is
 * worked out again until guess and fact agree. A fact must therefore be a value that compares equal, and its first
 * guess must not be refused.
 *
 * <p>A method compares its keys with the machine in a {@code ConflictList}, which the search for {@code auto} does not
 * see, and lists what it leaves unchecked. A criterion that its keys do not lead to is listed so by itself, unless it
 * is marked {@code ifAsked}. {@code analysis.audit} looks at what no one calculation owns.
 */
package dev.millwright.assembly.machine;
