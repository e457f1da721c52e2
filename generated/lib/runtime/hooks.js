// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export {};
