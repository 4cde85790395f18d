/** Compiles only if each type can stand for the other: as an argument, and as a result. */
export declare function same<Now extends Then, Then extends Again, Again = Now>(): void;

/** For what may gain members: the old ones are still taken. */
export declare function takes<Now, _Then extends Now>(): void;
